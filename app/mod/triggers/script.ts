import fs from 'node:fs';
import path from 'node:path';
import { luaString } from '../../formats/lua/literal.ts';
import { SOURCES } from '../../pure/mod-paths.ts';
import { lazy, memoized } from '../../support/memo.ts';
import { inFileOrder } from '../../support/order.ts';
import { PRODUCT_ROOT } from '../../support/product.ts';
import { initializedScripts } from '../assets/roles.ts';
import { hasErrors } from '../finding.ts';
import type { Mod } from '../mod.ts';
import { SourceFile } from '../source-file.ts';
import { Compiler, type Origin } from './compile.ts';
import { rulebookOf } from './read.ts';

/** The build copies `runtime.lua` here. */
export const RUNTIME_FILE = path.join(PRODUCT_ROOT, 'dist', 'triggers.lua');

const HEADING = "-- The mod's triggers, compiled by Groovebench.";
const runtime = lazy(() => fs.readFileSync(RUNTIME_FILE, 'utf8').replaceAll('\r\n', '\n').trimEnd());

export interface TriggerScript {
  file: SourceFile;
  /** For each of its lines, from the first. */
  origins: (Origin | undefined)[];
}

/** With the mod's id, since a script replaces any other mod's of the same path. */
function scriptPathOf({ id }: Mod): string {
  return `lua/initialized/triggers_${id.replace(/[^\w-]/gu, (character) => `_${character.codePointAt(0)?.toString(16) ?? ''}`)}.lua`;
}

/** Absent for a mod without triggers, or with one that cannot be read. */
export const compileTriggers = memoized((mod: Mod): TriggerScript | undefined => {
  const rulebook = rulebookOf(mod);
  if (rulebook.triggers.length === 0 || hasErrors(rulebook.findings)) return undefined;
  const compiler = new Compiler(rulebook);
  const body = compiler.lines();
  const constants = Array.from(compiler.constants, ([name, value]) => `\nlocal ${name} = ${value}`).join('');
  const top = `${HEADING} They are at the end.\nlocal MOD = ${luaString(mod.id)}\n\n${runtime()}\n\n-- The triggers\n${constants}`;
  const lines = [{ text: top }, ...body, { text: '\nreturn Triggers\n' }];
  return {
    file: SourceFile.ofText(`${SOURCES}/${scriptPathOf(mod)}`, lines.map(({ text }) => text).join('\n')),
    origins: lines.flatMap((line) => line.text.split('\n').map(() => ('origin' in line ? line.origin : undefined))),
  };
});

/** The script that the triggers were converted to. It is the modder's now, so it counts in their place. */
export function convertedScriptOf(mod: Mod): SourceFile | undefined {
  const isConverted = (file: SourceFile): boolean =>
    file.attempt('', file.decoded).value?.text.startsWith(HEADING) ?? false;
  return mod.snapshot.triggers.length === 0
    ? undefined
    : (mod.source(scriptPathOf(mod)) ?? initializedScripts(mod).find(isConverted));
}

/** Packing stops before it comes to this. Playing must not go on as if the mod had no triggers. */
const failingScriptOf = memoized((mod: Mod): TriggerScript | undefined => {
  const error = rulebookOf(mod).findings.find(({ severity }) => severity === 'error');
  if (!error) return undefined;
  const message = luaString(`the triggers cannot be read. ${error.message.replace(/\.$/, '')}`);
  return {
    file: SourceFile.ofText(`${SOURCES}/${scriptPathOf(mod)}`, `return { init = function() error(${message}, 0) end }`),
    origins: [{ file: error.file, line: error.line }],
  };
});

/** What packing and playing add to the mod's sources. */
export function addedScriptOf(mod: Mod): TriggerScript | undefined {
  return convertedScriptOf(mod) ? undefined : (compileTriggers(mod) ?? failingScriptOf(mod));
}

/** In the place that the script would have as a source, so that converting changes nothing in the pack. */
export function withTriggerScript(mod: Mod, files: SourceFile[]): SourceFile[] {
  const added = addedScriptOf(mod);
  return added ? inFileOrder([...files, added.file]) : files;
}
