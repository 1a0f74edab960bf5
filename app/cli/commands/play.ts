import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../formats/text.ts';
import type { Environment } from '../../mod/environment.ts';
import { requireModFolder } from '../../mod/find-mods.ts';
import { ModFolder } from '../../mod/mod-folder.ts';
import type { Mod } from '../../mod/mod.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { withFlagsSet } from '../../play/board/campaign-flags.ts';
import { variablesOf } from '../../play/board/read-map.ts';
import { startAsLua } from '../../play/match/command-as-lua.ts';
import { mapNamed } from '../../play/playset/arenas.ts';
import type { ListedMap } from '../../play/playset/map-list.ts';
import type { Playset } from '../../play/playset/playset.ts';
import { Refusal } from '../../play/playset/refusal.ts';
import { SandboxThread } from '../../play/threads/sandbox-thread.ts';
import { capitalise } from '../../pure/wording.ts';
import { isFile } from '../../support/files.ts';
import { UsageError } from '../../support/user-error.ts';
import { MAP_HINT, isOnDisk, withMapFile } from '../../workflows/named-map.ts';
import { readMod } from '../../workflows/read-mod.ts';
import { playsetOf, unreadSources } from '../../workflows/test-mod.ts';
import { LuaConsole } from '../console.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { printRecovery } from '../print-findings.ts';
import { rulesText } from '../print-tests.ts';
import { paint, printAside, printable } from '../terminal.ts';

export interface PlayOptions extends GlobalOptions {
  map?: string;
  flag?: Record<string, boolean>;
  seed: number;
  script?: string;
}

/** A file that the user names is refused with its reason, where one in the mod is left to `check`. */
function readNamed(file: string, validate: (bytes: Uint8Array) => unknown): Uint8Array {
  if (!isFile(file)) throw new UsageError(`${file} does not exist.`, 'Give the path of a file.');
  const source = new SourceFile(file, () => fs.readFileSync(file));
  const [fault] = source.attempt('', () => validate(source.bytes())).findings;
  if (fault) throw new UsageError(`${file}: ${fault.message}`, fault.hint);
  return source.bytes();
}

function asUsage<T>(work: () => T, hint: string): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new UsageError(`${capitalise(error.message)}.`, hint) : error;
  }
}

/** A map that is named by its path is played as one of the mod's own. */
function withMap(playset: Playset, map: string, mod: Mod, environment: Environment): [Playset, string] {
  if (isOnDisk(map)) return withMapFile(playset, map, mod, environment);
  return [playset, asUsage(() => mapNamed(playset, map), MAP_HINT).name];
}

function checkFlags({ campaign }: ListedMap, flags: Record<string, boolean>): void {
  asUsage(() => withFlagsSet(variablesOf(campaign?.flags ?? []), flags), 'Write --flag NAME, or --flag NAME=off.');
}

export async function play(target: string, options: PlayOptions): Promise<ExitCode> {
  const { map, flag, seed, script } = options;
  if (flag && map === undefined) throw new UsageError('--flag is for a match on a map.', 'Add --map, or leave it out.');
  const environment = environmentOf(options);
  const thread = new SandboxThread();
  try {
    const mod = readMod(new ModFolder(requireModFolder(target)), environment, printRecovery);
    const code = script === undefined ? undefined : decodeText(readNamed(script, decodeText)).text;
    const own = await playsetOf(mod, environment);
    const [playset, mapName] = map === undefined ? [own] : withMap(own, map, mod, environment);
    if (flag && mapName !== undefined) checkFlags(mapNamed(playset, mapName), flag);
    await thread.call('openLiveMatch', playset, seed, true);
    printAside(paint('dim', `${printable(mod.id)}, on ${rulesText(playset)}.`, process.stderr));
    for (const { file, line, message } of unreadSources(mod))
      printAside(printable(`${file}:${line}: ${message} The mod is played without it.`));

    const lua = new LuaConsole(thread, mod.root, environment.host);
    if (mapName !== undefined) await lua.enter(startAsLua({ map: mapName, conditions: { campaignFlags: flag } }));
    if (code !== undefined) await lua.runScript(code, path.basename(script ?? ''));
    else if (process.stdin.isTTY) await lua.converse();
    else await lua.readPipe();
    return lua.hasFailed && (code !== undefined || !process.stdin.isTTY) ? EXIT.problem : EXIT.success;
  } finally {
    await thread.end();
  }
}
