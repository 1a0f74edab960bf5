import fs from 'node:fs';
import path from 'node:path';
import { uniqueBy } from '../pure/collections.ts';
import { type Host, windowsVariable } from '../support/host.ts';
import { memoized } from '../support/memo.ts';
import { registryValue } from '../support/registry.ts';

// Asking starts a program, so it is done once.
const registeredRoots = memoized((host: Host): string[] =>
  [registryValue(host, 'HKCU\\Software\\Valve\\Steam', 'SteamPath')].filter((root) => root !== undefined),
);

/** Where Steam itself may be. Several can exist at once, such as a native one beside a Flatpak. */
function steamRoots(host: Host): string[] {
  const { platform, home, env } = host;
  if (platform === 'win32') {
    const programFolders = ['ProgramFiles(x86)', 'ProgramFiles'].flatMap((name) => windowsVariable(host, name) ?? []);
    return [...registeredRoots(host), ...programFolders.map((folder) => path.join(folder, 'Steam'))];
  }
  if (platform === 'darwin') return [path.join(home, 'Library/Application Support/Steam')];
  const flatpak = path.join(home, '.var/app/com.valvesoftware.Steam');
  return [
    path.join(env.XDG_DATA_HOME || path.join(home, '.local/share'), 'Steam'),
    ...['.local/share/Steam', '.steam/steam', '.steam/root', '.steam/debian-installation'].map((root) =>
      path.join(home, root),
    ),
    ...['.local/share/Steam', 'data/Steam', '.steam/steam'].map((root) => path.join(flatpak, root)),
    path.join(home, 'snap/steam/common/.local/share/Steam'),
  ];
}

/** The `"key" "value"` pairs of a Valve key-value file, at any depth. None if it cannot be read. */
function keyValues(file: string): [key: string, value: string][] {
  let text;
  try {
    text = fs.readFileSync(file, 'utf8');
  } catch {
    return [];
  }
  return Array.from(text.matchAll(/"([^"\n]+)"[ \t]+"((?:[^"\\\n]|\\.)*)"/g), ([, key = '', value = '']) => [
    key.toLowerCase(),
    value.replace(/\\(.)/g, '$1'),
  ]);
}

function librariesOf(root: string): string[] {
  const listed = ['steamapps', 'config']
    .flatMap((folder) => keyValues(path.join(root, folder, 'libraryfolders.vdf')))
    // Older versions of Steam put each path straight under its number.
    .filter(([key, value]) => key === 'path' || (/^\d+$/.test(key) && /[\\/]/.test(value)));
  return [root, ...listed.map(([, library]) => library)];
}

/** The `steamapps` folder of every library of every Steam on this machine. */
export function steamLibraries(host: Host): string[] {
  const candidates = steamRoots(host)
    .flatMap(librariesOf)
    .map((library) => path.join(library, 'steamapps'));
  return uniqueBy(
    candidates.filter((folder) => fs.existsSync(folder)),
    (folder) => fs.realpathSync(folder),
  );
}

/** The app's folder, if this library has it installed. */
export function appFolderIn(library: string, appId: number): string | undefined {
  const name = keyValues(path.join(library, `appmanifest_${appId}.acf`)).find(([key]) => key === 'installdir')?.[1];
  return name === undefined ? undefined : path.join(library, 'common', name);
}
