import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { installCommand } from '../../main/desktop/command.ts';
import { groovebench, isolatedEnv } from '../helpers/cli.ts';
import { PROJECT, SAMPLE, copyOf, readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { png } from '../helpers/media.ts';
import { startServer } from '../helpers/server.ts';

// Node takes the place of Electron's runtime. That proves what goes into the app, not that it starts.
it.runIf(process.platform === 'linux')(
  'the packaged app holds all that packing and playing a mod need, its notices, and no native sharp',
  async () => {
    const [runtime, output] = [tempFolder(), tempFolder()];
    fs.mkdirSync(path.join(runtime, 'resources'));
    fs.cpSync(process.execPath, path.join(runtime, 'electron'));
    const builder = path.join(PROJECT, 'node_modules/electron-builder/cli.js');
    const options = [
      '--linux',
      '--dir',
      '-c',
      'build/electron-builder.yml',
      `-c.electronDist=${runtime}`,
      `-c.directories.output=${output}`,
    ];
    execFileSync(process.execPath, [builder, ...options], {
      cwd: PROJECT,
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
    });
    const app = path.join(
      output,
      fs.readdirSync(output).find((name) => name.endsWith('-unpacked')),
      'resources/app',
    );
    const { main } = JSON.parse(fs.readFileSync(path.join(app, 'package.json')));
    expect(fs.readdirSync(app, { recursive: true })).toEqual(
      expect.arrayContaining([main, 'dist/preload.cjs', 'dist/renderer/icon.png']),
    );
    expect(fs.readdirSync(app, { recursive: true }).filter((name) => /sharp-(libvips-)?linux/.test(name))).toEqual([]);

    const mod = writeFiles(copyOf(SAMPLE), { 'assets_src/image/a.jpg': await sharp(png()).jpeg().toBuffer() });
    const [modsDir, expected] = [tempFolder(), tempFolder()];
    const server = await startServer(['--mods-dir', modsDir], {
      command: [path.join(app, 'bin/groovebench.js'), 'ui'],
    });
    expect(await (await fetch(server.url)).text()).toContain('/static/main.js');
    expect((await server.call('start')).samples.map(({ name }) => name)).toContain('Lamplighter');
    const call = await server.open(mod);
    expect(await call('pack')).toMatchObject({ state: 'installed' });
    expect((await call('zip')).subarray(0, 2).toString()).toBe('PK');
    groovebench(['pack', mod, '--out', expected]);
    expect(readFiles(path.join(modsDir, 'Lamplighter'))).toEqual(readFiles(expected));

    const home = tempFolder();
    installCommand(
      { executable: path.join(app, '../../groovebench'), root: app },
      { platform: 'linux', home, env: {} },
    );
    const withoutNode = { cwd: home, env: isolatedEnv({ PATH: '' }), encoding: 'utf8' };
    expect(execFileSync(path.join(home, '.local/bin/groovebench'), ['test', mod], withoutNode)).toMatch(
      /tests? passed; no errors/,
    );

    const notices = fs.readFileSync(path.join(app, '../THIRD-PARTY-NOTICES.txt'), 'utf8');
    const shipped = fs
      .readdirSync(app, { recursive: true })
      .flatMap((file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)\/package\.json$/.exec(file)?.[1] ?? []);
    expect(shipped).toContain('sharp');
    const wanted = [...shipped, 'react', 'yaml', '@fontsource-variable/inter', 'lua-wasm-bindings'];
    expect(wanted.filter((name) => !`\n${notices}`.includes(`\n${name} `))).toEqual([]);
    expect(notices).toMatch(/libvips +\| LGPLv3[^]*GNU LESSER GENERAL PUBLIC LICENSE/);
  },
  300_000,
);

it.runIf(process.platform === 'linux')('run from a checkout, the desktop app can keep native sharp out', () => {
  const script = `import { loadSharp } from './app/support/native-sharp.ts';
    process.versions.electron = '45.0.0';
    const { default: sharp } = await loadSharp();
    console.log('emscripten' in sharp.versions, process.report.getReport().sharedObjects.some((file) => /vips/.test(file)));`;
  const { stdout } = spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script], {
    cwd: PROJECT,
    env: isolatedEnv(),
    encoding: 'utf8',
  });
  expect(stdout.trim()).toBe('true false');
});
