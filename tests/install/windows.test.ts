import { expect, it, vi } from 'vitest';
import { retryWhileLocked } from '../../app/support/files.ts';
import { documentsFolder, valueInExport } from '../../app/support/registry.ts';
import { createMod } from '../../app/workflows/new-mod.ts';
import { browserPlaces } from '../../build/chromium.ts';
import { tempFolder } from '../helpers/files.ts';
import { emptyHost } from '../helpers/mods.ts';

const waited = vi.hoisted(() => ({ ms: 0 }));
vi.mock('../../app/support/pause.ts', () => ({ pause: (ms) => (waited.ms += ms) }));

it.each([
  ['win32', 9000, true],
  ['win32', 60_000, false],
  ['linux', 1, false],
])('on %s, a file that is held for %i ms is written: %s', (platform, heldFor, isWritten) => {
  waited.ms = 0;
  const write = () =>
    retryWhileLocked(() => {
      if (waited.ms < heldFor) throw Object.assign(new Error('held'), { code: 'EPERM', syscall: 'rename' });
    }, platform);
  if (isWritten) expect(write).not.toThrow();
  else expect(write).toThrow('held');
});

it("reads an exported key's own values, in any script", () => {
  const hex = Buffer.from('%UserProfile%\\OneDrive\\文档\0', 'utf16le').toString('hex').match(/../g).join(',');
  const lines = [
    '\uFEFFWindows Registry Editor Version 5.00',
    '',
    '[HKEY_CURRENT_USER\\Key]',
    '"SteamPath"="d:\\\\Игры\\\\steam"',
    `"Personal"=hex(2):${hex.slice(0, 30)}\\`,
    `  ${hex.slice(30)}`,
    '',
    '[HKEY_CURRENT_USER\\Key\\Inner]',
    '"Other"="x"',
  ];
  const host = emptyHost('win32', { USERPROFILE: 'C:\\Users\\A' });
  const valueOf = (name) => valueInExport(Buffer.from(lines.join('\r\n'), 'utf16le'), name, host);
  expect(['steampath', 'Personal', 'Other'].map(valueOf)).toEqual([
    'd:\\Игры\\steam',
    'C:\\Users\\A\\OneDrive\\文档',
    undefined,
  ]);
});

it("asks no registry for a test's machine", () => {
  const host = emptyHost('win32');
  expect(documentsFolder(host).startsWith(host.home)).toBe(true);
});

it('looks for Chrome and Edge where Windows has them', () =>
  expect(browserPlaces(emptyHost('win32', { 'PROGRAMFILES(X86)': 'C:\\P' }))).toEqual([
    'C:\\P\\Google\\Chrome\\Application\\chrome.exe',
    'C:\\P\\Microsoft\\Edge\\Application\\msedge.exe',
  ]));

it.each([
  ['Мод20', 'Mod20', true],
  ['2024', 'MyMod', true],
  ['my café', 'MyCafe', false],
])('gives a mod in %s the id %s, with a note: %s', async (name, wanted, hasNote) => {
  const { id, note } = await createMod(`${tempFolder()}/${name}`, 'blank', { host: emptyHost() });
  expect([id, note !== undefined]).toEqual([wanted, hasNote]);
});
