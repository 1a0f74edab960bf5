// Runs on Windows' Node, with Node's own test runner: see build/windows/run.ts. D: is a drive of its own.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { installCommand } from '../../main/desktop/command.ts';
import { readFiles, writeFiles } from '../helpers/files.ts';

const PROJECT = process.argv[2];
const BIN = path.join(PROJECT, 'bin', 'groovebench.js');
const MODS = path.join(process.env.APPDATA, 'Chucklefish', 'Wargroove', 'mods');
const MOD = 'D:\\Мои моды\\灯 lamp lighter';
const VERB = path.join(MOD, 'assets_src\\lua\\verbs\\kindle.lua');

function run(program, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', cwd: 'C:\\', ...options });
  assert.equal(status, options.status ?? 0, stdout + stderr);
  return stdout + stderr;
}

const groovebench = (...args) => run(process.execPath, [BIN, ...args]);
const copySample = (name, to) => writeFiles(to, readFiles(path.join(PROJECT, 'sample-mods', name)));
const setRegistry = (key, name, type, value) => run('reg', ['add', key, '/v', name, '/t', type, '/d', value, '/f']);
const installed = () => readFiles(path.join(MODS, 'Lamplighter'));
const expected = (sample) => readFiles(`D:\\expected\\${sample}`);

test('this is Windows', () => assert.equal(process.platform, 'win32'));

for (const sample of fs.readdirSync('D:\\expected'))
  test(`pack gives the same bytes for ${sample}, from one drive to another`, () => {
    groovebench('pack', copySample(sample, `D:\\Ünï cödé\\${sample}`), '--out', `C:\\out put\\${sample}`);
    assert.deepEqual(readFiles(`C:\\out put\\${sample}`), expected(sample));
  });

test("finds the game through the registry, in a Steam folder that is not in the console's code page", () => {
  writeFiles('D:\\Игры 遊戲\\Steam\\steamapps', {
    'appmanifest_607050.acf': '"AppState" { "installdir" "Wargroove" }',
    'common\\Wargroove\\wargroove64.exe': '',
  });
  setRegistry('HKCU\\Software\\Valve\\Steam', 'SteamPath', 'REG_SZ', 'd:/Игры 遊戲/Steam');
  const shown = groovebench('config');
  assert.ok(shown.includes('Игры 遊戲\\Steam\\steamapps\\common\\Wargroove') && shown.includes(MODS), shown);
});

test('check names a file with "/" and its line, in a script with CRLF', () => {
  const mod = writeFiles(copySample('lamplighter', 'D:\\Broken mod'), {
    'assets_src\\lua\\a.lua': 'local a\r\nif\r\n',
  });
  const { mods } = JSON.parse(run(process.execPath, [BIN, 'check', mod, '--format', 'json'], { status: 1 }));
  const { file, line } = mods[0].findings.find(({ rule }) => rule === 'lua-syntax');
  assert.deepEqual([file, line], ['assets_src/lua/a.lua', 2]);
});

test('install, update and rollback', () => {
  groovebench(copySample('lamplighter', MOD));
  assert.deepEqual(installed(), expected('lamplighter'));
  fs.appendFileSync(VERB, '-- changed\r\n');
  assert.match(groovebench('install', MOD), /groovebench rollback Lamplighter/);
  assert.notDeepEqual(installed(), expected('lamplighter'));
  groovebench('rollback', 'LAMPLIGHTER');
  assert.deepEqual(installed(), expected('lamplighter'));
});

test("zips to a drive's root, and checks and installs that zip", () => {
  groovebench('pack', MOD, '--zip', 'D:\\x.zip');
  assert.match(groovebench('check', 'D:\\x.zip'), /no errors or warnings/);
  groovebench('install', 'D:\\x.zip', '--mods-dir', 'D:\\другие mods');
  assert.deepEqual(readFiles('D:\\другие mods\\Lamplighter'), readFiles(path.join(MOD, 'assets')));
});

test('rename, also by case alone, and undo', () => {
  const before = readFiles(MOD);
  const script = 'assets_src\\lua\\verbs\\kindle.lua';
  for (const rename of [
    ['verb', 'kindle', 'ignite'],
    ['file', script, script.replace('kindle', 'Kindle')],
  ]) {
    groovebench('rename', ...rename, '--mod', MOD);
    assert.notDeepEqual(readFiles(MOD), before);
    assert.deepEqual(fs.readdirSync(path.dirname(VERB)), [rename[0] === 'file' ? 'Kindle.lua' : 'kindle.lua']);
    groovebench('undo', '--mod', MOD);
    assert.deepEqual(readFiles(MOD), before);
  }
});

test('test plays a mod of scripts and one of triggers', () =>
  assert.match(
    groovebench('test', MOD, 'D:\\Ünï cödé\\king-of-the-hill'),
    /Played 2 mods: \d+ tests passed; no errors/,
  ));

test('a map comes back from text, and is found in its mod with either slash', () => {
  const mod = copySample('king-of-the-hill', 'D:\\Карты\\hill');
  groovebench('map', 'build', path.join(mod, 'maps\\windy-hill.map.yaml'), '--out', 'C:\\out put\\a.map');
  groovebench('map', 'export', 'C:\\out put\\a.map', '--out', 'D:\\Карты\\text\\');
  assert.match(
    groovebench('diff', 'D:/Карты/hill/maps/windy-hill.map.yaml', 'D:\\Карты\\text\\windy-hill.map.yaml'),
    /No differences/,
  );
});

test("reads a GIF, with sharp's WebAssembly build", () => {
  const gif = Buffer.from('R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');
  const mod = writeFiles(copySample('hold-the-line', 'D:\\With art'), { 'assets_src\\image\\dot.gif': gif });
  groovebench('pack', mod);
  assert.match(groovebench('inspect', path.join(mod, 'assets')), /dot/);
});

test('a mod in a Cyrillic folder gets an id in Latin letters', () =>
  assert.match(groovebench('new', 'D:\\Мод20'), /Created Mod20 [^]*"Мод20" is Mod20/));

test('the served API opens, edits, packs and plays a mod, and starts new ones in OneDrive', async (t) => {
  const documents = path.join(process.env.USERPROFILE, 'OneDrive', 'Документы');
  fs.mkdirSync(documents, { recursive: true });
  const folders = 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\User Shell Folders';
  setRegistry(folders, 'Personal', 'REG_EXPAND_SZ', '%USERPROFILE%\\OneDrive\\Документы');
  const server = spawn(process.execPath, [BIN, 'ui', '--no-open']);
  t.after(() => server.kill());
  const url = new URL(String(await once(server.stdout, 'data')).trim());
  const call = async (name, input = {}) => {
    // fetch sets a socket option that Wine lacks.
    const sent = request(`${url.origin}/api/${name}${url.search}`, { method: 'POST', agent: false }).end(
      JSON.stringify(input),
    );
    const [response] = await once(sent, 'response');
    const body = await json(response);
    assert.equal(response.statusCode, 200, JSON.stringify(body));
    return body;
  };
  assert.equal((await call('start')).newModsIn, documents);
  const { key: mod } = await call('open', { folder: `"${MOD}"` });
  const file = 'assets_src/lua/verbs/kindle.lua';
  const { text, base } = await call('document', { mod, path: file });
  await call('setDraft', { mod, path: file, text: `-- ёж\n${text}`, base });
  await call('save', { mod });
  assert.match(fs.readFileSync(VERB, 'utf8'), /^-- ёж/);
  assert.equal((await call('pack', { mod })).folder, path.join(MODS, 'Lamplighter'));
  const { board } = await call('play', { mod, steps: ['Match.new()', 'match:spawn("lamplighter", 0, 1, 1)'] });
  assert.equal(board.units.length, 1);
});

// Node stands in for the app's program, which acts as Node when the command starts it.
test("the app's groovebench command works for a user with a Cyrillic name", () => {
  const local = 'C:\\Users\\Фёдор К\\AppData\\Local';
  const executable = `${local}\\Programs\\Groovebench\\Groovebench.exe`;
  fs.cpSync(process.execPath, executable);
  const env = { ...process.env, LOCALAPPDATA: local, PATH: `${process.env.PATH};${local}\\Microsoft\\WindowsApps` };
  installCommand({ executable, root: PROJECT }, { platform: 'win32', env });
  assert.match(run('groovebench check "D:\\Broken mod"', [], { shell: true, env, status: 1 }), /lua-syntax/);
});
