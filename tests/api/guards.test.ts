import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { expect, it } from 'vitest';
import { groovebench } from '../helpers/cli.ts';
import { readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';
import { startServer } from '../helpers/server.ts';

it('answers only its own page, with its token', async () => {
  const { url, token } = await startServer();
  const statusOf = async (target, headers = {}) => {
    const request = http.request({
      host: url.hostname,
      port: url.port,
      path: target,
      method: target.startsWith('/api') ? 'POST' : 'GET',
      headers,
    });
    return (await once(request.end(request.method === 'POST' ? '{}' : undefined), 'response'))[0].resume().statusCode;
  };
  const Authorization = `Bearer ${token}`;
  expect(url.hostname).toBe('127.0.0.1');
  expect(await statusOf('/api/start', { Authorization, Origin: url.origin })).toBe(200);
  expect(await statusOf('/')).toBe(401);
  expect(await statusOf('/api/start')).toBe(401);
  expect(await statusOf('/api/start', { Authorization: 'Bearer wrong' })).toBe(401);
  expect(await statusOf('/api/start', { Authorization, Origin: 'https://example.invalid' })).toBe(403);
  expect(await statusOf('/api/start', { Authorization, Host: `example.invalid:${url.port}` })).toBe(403);
  expect(await statusOf('/static/..%2f..%2fpackage.json', { Authorization })).toBe(404);
  expect(await statusOf('/api/constructor', { Authorization })).toBe(404);
  expect((await fetch(url)).headers.get('Content-Security-Policy')).toMatch(
    /^default-src 'none'; script-src 'self';(?!.*unsafe)/,
  );
  expect((await startServer()).token).not.toBe(token);
});

it('says when its port is taken', async () => {
  const { url } = await startServer();
  expect(groovebench(['ui', '--no-open', '--port', url.port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is in use'),
  });
});

it('validates what it is sent', async () => {
  const { send, call } = await startServer();
  for (const input of [undefined, [], { folder: 5 }, { folder: 'a\0b' }])
    expect((await send('open', input)).status).toBe(400);
  await expect(call('open', { folder: tempFolder() })).rejects.toThrow('is not a mod');
  await expect(call('overview', { mod: 'unknown' })).rejects.toThrow('not open');
});

it('touches nothing outside the sources of an opened mod', async () => {
  const around = writeFiles(tempFolder(), { 'secret.yaml': 'a: 1', 'mod/.git/config.yaml': 'a: 1' });
  const mod = makeMod({ 'lua/a.lua': 'return {}' }, path.join(around, 'mod'));
  const before = readFiles(around);
  // Windows lets any user make a junction, but no link to a file.
  const links = {
    out: tempFolder(),
    ...(process.platform !== 'win32' && { 'linked.yaml': path.join(around, 'secret.yaml') }),
  };
  writeFiles(links.out, { 'secret.yaml': 'a: 1' });
  for (const [name, target] of Object.entries(links))
    fs.symlinkSync(target, path.join(mod, 'assets_src', name), 'junction');
  const call = await (await startServer()).open(mod);

  const outside = [
    '../secret.yaml',
    'assets_src/../../secret.yaml',
    'assets_src/..\\..\\secret.yaml',
    path.join(around, 'secret.yaml'),
    '.git/config.yaml',
    'assets_src/out/secret.yaml',
    ...(links['linked.yaml'] ? ['assets_src/linked.yaml'] : []),
  ];
  for (const file of outside) {
    const requests = [
      { type: 'createFile', path: file },
      { type: 'delete', path: file },
      { type: 'move', from: 'assets_src/lua/a.lua', to: file },
      { type: 'import', folder: path.posix.dirname(file), files: [{ name: path.posix.basename(file), bytes: 'eA==' }] },
    ];
    const attempts = [
      ['document', { path: file }],
      ['bytes', { path: file }],
      ['setDraft', { path: file, text: 'x', base: '' }],
      ...requests.map((request) => ['apply', { request }]),
    ];
    for (const [name, input] of attempts)
      await expect(call(name, input), `${name} ${file}`).rejects.toThrow(
        /has no file|not among the mod's sources|cannot be the name/,
      );
  }
  expect(readFiles(links.out)).toEqual({ 'secret.yaml': Buffer.from('a: 1') });
  for (const name of Object.keys(links)) fs.unlinkSync(path.join(mod, 'assets_src', name));
  expect(readFiles(around)).toEqual(before);
});
