import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { PROJECT } from './files.ts';

export const BIN = path.join(PROJECT, 'bin/groovebench.js');

export function isolatedEnv(extra = {}) {
  const home = process.env.GROOVEBENCH_TEST_SANDBOX;
  const folders = { HOME: home, USERPROFILE: home, APPDATA: home, LOCALAPPDATA: home, XDG_DATA_HOME: home };
  // On Windows, these would lead to the user's own Steam. Names differ in case there.
  const inherited = Object.entries(process.env).filter(([name]) => !/^ProgramFiles/i.test(name));
  return {
    ...Object.fromEntries(inherited),
    GROOVEBENCH_NO_REGISTRY: '1',
    ...folders,
    FORCE_COLOR: undefined,
    NO_COLOR: undefined,
    GITHUB_WORKSPACE: undefined,
    ...extra,
  };
}

/** Runs the built command line. */
export function groovebench(args, { env = {}, cwd = process.env.GROOVEBENCH_TEST_SANDBOX, nodeArgs = [] } = {}) {
  return spawnSync(process.execPath, [...nodeArgs, BIN, ...args], { encoding: 'utf8', cwd, env: isolatedEnv(env) });
}
