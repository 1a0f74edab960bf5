import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { DEFAULT_GAME as game } from '../../app/games/games.ts';
import { detectFolders } from '../../app/games/locate.ts';
import { resolveFolder, saveFolder, settingsFile } from '../../app/games/user-settings.ts';
import { isInside } from '../../app/support/paths.ts';
import { readFiles, tempFolder, writeFiles } from '../helpers/files.ts';
import { emptyHost } from '../helpers/mods.ts';

const APP_DATA = 'steamapps/compatdata/607050/pfx/drive_c/users/steamuser/AppData/Roaming';
const PREFIX = { [`${APP_DATA}/x`]: '' };
const GAME = {
  'steamapps/appmanifest_607050.acf': '"AppState"\n{\n\t"installdir"\t\t"War groove"\n}',
  'steamapps/common/War groove/x': '',
};
const modsIn = (library) => path.join(library, APP_DATA, 'Chucklefish/Wargroove/mods');
const listing = (library) => ({
  'steamapps/libraryfolders.vdf': `"libraryfolders"\n{\n"1"\n{\n"path" ${JSON.stringify(library)}\n}\n}`,
});

describe('under Proton', () => {
  it.each(['.local/share/Steam', '.steam/steam', '.var/app/com.valvesoftware.Steam/.local/share/Steam'])(
    'finds Steam in %s',
    (root) => {
      const host = emptyHost();
      const steam = writeFiles(path.join(host.home, root), { ...GAME, ...PREFIX });
      expect(detectFolders(game, host)).toEqual({
        modsDir: modsIn(steam),
        gameDir: path.join(steam, 'steamapps/common/War groove'),
      });
    },
  );

  it("prefers the library that holds the game to another Steam's leftover prefix", () => {
    const host = emptyHost();
    const library = writeFiles(path.join(tempFolder(), 'Spiele ü'), { ...GAME, ...PREFIX });
    writeFiles(path.join(host.home, '.local/share/Steam'), PREFIX);
    writeFiles(path.join(host.home, '.var/app/com.valvesoftware.Steam/data/Steam'), listing(library));
    expect(detectFolders(game, host).modsDir).toBe(modsIn(library));
  });

  it('finds the prefix on the internal drive of a game on a card', () => {
    const host = emptyHost();
    const steam = writeFiles(path.join(host.home, '.local/share/Steam'), {
      ...PREFIX,
      ...listing(writeFiles(tempFolder(), GAME)),
    });
    expect(detectFolders(game, host).modsDir).toBe(modsIn(steam));
  });
});

describe('on Windows', () => {
  it('uses %APPDATA% once the game has been there, though mods does not exist yet', () => {
    const APPDATA = writeFiles(tempFolder(), { 'Chucklefish/Wargroove/save/x': '' });
    expect(detectFolders(game, emptyHost('win32', { APPDATA })).modsDir).toBe(
      path.join(APPDATA, 'Chucklefish/Wargroove/mods'),
    );
  });

  it('uses %APPDATA% when Steam has the game', () => {
    const env = { APPDATA: tempFolder(), 'ProgramFiles(x86)': tempFolder() };
    writeFiles(path.join(env['ProgramFiles(x86)'], 'Steam'), listing(writeFiles(tempFolder(), GAME)));
    expect(detectFolders(game, emptyHost('win32', env)).modsDir).toBe(
      path.join(env.APPDATA, 'Chucklefish/Wargroove/mods'),
    );
  });

  it('judges containment by whole names, in any case, on one drive', () => {
    const inside = (target) => isInside('C:\\Mods\\a', target, path.win32);
    expect(['c:\\mods\\A\\x', 'C:\\Mods\\a\\..x', 'C:\\Mods\\ab', 'D:\\Mods\\a', 'C:\\Mods'].map(inside)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  });
});

it.each(['linux', 'darwin'])('finds nothing on a %s machine without the game', (platform) => {
  expect(detectFolders(game, emptyHost(platform)).modsDir).toBeUndefined();
});

describe('settings', () => {
  it('override what is found, and give way to an option', () => {
    const host = emptyHost();
    writeFiles(path.join(host.home, '.steam/steam'), PREFIX);
    saveFolder(game, host, 'modsDir', '/saved');
    expect(resolveFolder(game, host, 'modsDir')).toBe(path.resolve('/saved'));
    expect(resolveFolder(game, host, 'modsDir', { modsDir: '/given' })).toBe(path.resolve('/given'));
  });

  it('of version 1 open, and keep what we do not know', () => {
    const host = emptyHost();
    const folder = path.dirname(settingsFile(host));
    writeFiles(folder, { 'settings.json': '{"version": 1, "games": {"wargroove-1": {"modsDir": "/m"}}, "other": 5}' });
    saveFolder(game, host, 'gameDir', '/g');
    expect(resolveFolder(game, host, 'modsDir')).toBe(path.resolve('/m'));
    expect(JSON.parse(readFiles(folder)['settings.json']).other).toBe(5);
  });

  it.each([
    ['{', /not a Groovebench settings file/],
    ['{"version": 2}', /newer Groovebench/],
  ])('%s are not overwritten', (text, cause) => {
    const host = emptyHost();
    writeFiles(path.dirname(settingsFile(host)), { 'settings.json': text });
    expect(() => saveFolder(game, host, 'modsDir', '/x')).toThrow(cause);
  });
});
