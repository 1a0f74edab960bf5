// Needs Electron's runtime, so it is not part of `npm test`: npm run package && npm run test:desktop
import fs from 'node:fs';
import path from 'node:path';
import { _electron as electron, expect, test } from '@playwright/test';
import { PROJECT, SAMPLE, copyOf } from '../helpers/files.ts';

const EXECUTABLES = [
  'win-unpacked/Groovebench.exe',
  'linux-unpacked/groovebench',
  ...['mac-arm64', 'mac'].map((folder) => `${folder}/Groovebench.app/Contents/MacOS/Groovebench`),
];

test('the packaged app opens a mod, and packs and installs it', async () => {
  const scratch = test.info().outputPath();
  const executablePath = EXECUTABLES.map((file) => path.join(PROJECT, 'release', file)).find(fs.existsSync);
  expect(executablePath, 'Run "npm run package" first').toBeDefined();
  const app = await electron.launch({
    executablePath,
    args: [`--mods-dir=${path.join(scratch, 'mods')}`, copyOf(SAMPLE, path.join(scratch, 'mod'))],
    env: { ...process.env, GROOVEBENCH_HOME: path.join(scratch, 'home') },
  });
  const page = await app.firstWindow();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Lamplighter', { timeout: 30_000 });
  expect(await page.evaluate('[typeof require, typeof desktop.chooseFolder]')).toEqual(['undefined', 'function']);
  await page.getByRole('button', { name: 'Pack & Install' }).click();
  await expect(page.getByRole('contentinfo')).toContainText('Installed', { timeout: 30_000 });
  expect(fs.readdirSync(path.join(scratch, 'mods/Lamplighter')).sort()).toEqual(['mod.dat', 'modAssets.dat']);
  await app.close();
});
