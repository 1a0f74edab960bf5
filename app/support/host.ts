import os from 'node:os';
import path from 'node:path';

/** The machine we run on. It is passed in, so that one system's logic can be tested on another. */
export interface Host {
  platform: NodeJS.Platform;
  home: string;
  env: Record<string, string | undefined>;
}

export function currentHost(): Host {
  return { platform: process.platform, home: os.homedir(), env: process.env };
}

export function roamingAppData({ env, home }: Host): string {
  return env.APPDATA || path.join(home, 'AppData', 'Roaming');
}

export function localAppData({ env, home }: Host): string {
  return env.LOCALAPPDATA || path.join(home, 'AppData', 'Local');
}

/** Windows ignores the case of a variable's name, but a copy of the environment does not. */
export function windowsVariable({ env }: Host, name: string): string | undefined {
  return Object.entries(env).find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
}

/** Where Groovebench keeps its own files. `GROOVEBENCH_HOME` puts all three under one folder. */
export function userFolder(host: Host, kind: 'config' | 'data' | 'cache'): string {
  const { env, home, platform } = host;
  if (env.GROOVEBENCH_HOME) return path.resolve(env.GROOVEBENCH_HOME, kind);
  if (platform === 'win32') {
    return path.join(kind === 'config' ? roamingAppData(host) : localAppData(host), 'Groovebench', kind);
  }
  if (platform === 'darwin') {
    return path.join(home, 'Library', kind === 'cache' ? 'Caches' : 'Application Support', 'Groovebench', kind);
  }
  const base = {
    config: env.XDG_CONFIG_HOME || path.join(home, '.config'),
    data: env.XDG_DATA_HOME || path.join(home, '.local', 'share'),
    cache: env.XDG_CACHE_HOME || path.join(home, '.cache'),
  };
  return path.join(base[kind], 'groovebench');
}
