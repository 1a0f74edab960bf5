import fs from 'node:fs';
import { decodeText } from '../formats/text.ts';
import { filesOf, initializedScripts, moduleNameOf } from '../mod/assets/roles.ts';
import { BaseGame } from '../mod/base/base-game.ts';
import { effectiveEntries } from '../mod/effective.ts';
import type { Mod } from '../mod/mod.ts';
import { scanFolder } from '../mod/scan.ts';
import { isScript } from '../mod/scripts.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { mainTextsOf } from '../mod/strings.ts';
import type { Kind } from '../mod/symbols/kinds.ts';
import { Symbols } from '../mod/symbols/symbols.ts';
import { addedScriptOf, withTriggerScript } from '../mod/triggers/script.ts';
import { withoutExtension, withoutFirstFolder } from '../pure/mod-paths.ts';
import { lazy } from '../support/memo.ts';
import { ownScripts } from './lua/files.ts';
import { type ConfigEntry, PLAYED_KINDS, type PlayedKind, type Playset, type Script } from './playset.ts';
import { composedOf } from './triggers/composed.ts';

const PARAMETER_KINDS: Kind[] = [
  'aiProfile',
  'armyColour',
  'commander',
  'cutsceneSound',
  'fish',
  'locationHighlight',
  'music',
  'tutorial',
];

/** Without these a folder has too little of the game to be its rules. */
const ESSENTIAL_MODULES = ['halley/halley', 'wargroove/wargroove'];

const builtInScripts = lazy(
  (): Map<string, Script> =>
    new Map(
      Array.from(ownScripts('rules'), ([name, text]) => [name, { file: `built-in:${name}.lua`, text, isOwn: false }]),
    ),
);

function gameScriptsIn(originalAssets: string | undefined): Map<string, Script> | undefined {
  const hasScripts = originalAssets !== undefined && fs.readdirSync(originalAssets).includes('lua');
  const files = hasScripts ? scanFolder(originalAssets, ['lua']).files : [];
  const scripts = new Map(
    files
      .filter(({ path }) => path.endsWith('.lua'))
      .map(({ path, absolutePath }): [string, Script] => [
        withoutExtension(withoutFirstFolder(path)),
        {
          file: `game:${withoutFirstFolder(path)}`,
          text: decodeText(fs.readFileSync(absolutePath)).text,
          isOwn: false,
        },
      ]),
  );
  return ESSENTIAL_MODULES.every((name) => scripts.has(name)) ? scripts : undefined;
}

/** A file that cannot be read fails where it is required, and says why. */
function scriptIn(file: SourceFile): Script {
  const { value, findings } = file.attempt('', file.decoded);
  // Lua takes a carriage return alone for the end of a line too.
  const text = value?.text.replace(/\r(?!\n)/g, '\n');
  return { file: file.path, text: text ?? `error(${JSON.stringify(findings[0]?.message)}, 0)`, isOwn: true };
}

function configOf(entriesOf: (kind: PlayedKind) => [string, ConfigEntry][]): Playset['config'] {
  return Object.fromEntries(PLAYED_KINDS.map((kind) => [kind, new Map(entriesOf(kind))])) as Playset['config'];
}

function modEntries(mod: Mod, symbols: Symbols, kind: PlayedKind): [string, ConfigEntry][] {
  const kept = [...effectiveEntries(mod, symbols, kind).values()].filter(({ isRemoved }) => !isRemoved);
  return kept.map(({ id, value, original, definition, modifiedAt }) => {
    const { file, span } = definition ?? modifiedAt ?? {};
    const place = file && { file: file.path, line: span ? file.lines().position(span.start).line : 1 };
    return [id, { value, place, isNew: !original }];
  });
}

/** `originalAssets` is the game's own folder of that name, if the user has it. */
export async function readPlayset(mod: Mod, known: BaseGame, originalAssets?: string): Promise<Playset> {
  // A game of which we have no config is played on that of the game before it.
  const earlier = known.origin === 'none' ? await mod.game.earlierIndex?.() : undefined;
  const base = earlier ? new BaseGame(earlier, 'shipped', `${known.key} earlier`) : known;
  const symbols = new Symbols(mod, base);
  const gameScripts = gameScriptsIn(originalAssets);
  const bare: Playset = {
    rules: gameScripts ? 'game' : 'built-in',
    isVerified: mod.game.isPlaytestVerified,
    scripts: gameScripts ?? builtInScripts(),
    initialized: [],
    tests: [],
    config: configOf((kind) =>
      Object.entries(base.index.entries[kind] ?? {}).map(([id, value]) => [id, { value, isNew: false }]),
    ),
    names: Object.fromEntries(PARAMETER_KINDS.map((kind) => [kind, symbols.names(kind)])),
    gameModules: new Map(
      Object.entries(base.index.lua.modules).map(([name, { members }]) => [name, Object.keys(members)]),
    ),
    mapFiles: filesOf(mod, 'map')
      .filter((file) => file.isReadable())
      .map((file) => ({ file: file.path, bytes: file.bytes() })),
    texts: mainTextsOf(mod),
  };
  const compiled = addedScriptOf(mod);
  const own = withTriggerScript(mod, mod.sources.filter(isScript)).map((file): [string, Script] => [
    moduleNameOf(file),
    { ...scriptIn(file), origins: file === compiled?.file ? compiled.origins : undefined },
  ]);
  return {
    ...bare,
    scripts: new Map([...bare.scripts, ...own]),
    initialized: withTriggerScript(mod, initializedScripts(mod)).map(moduleNameOf),
    composed: composedOf(mod),
    tests: mod.snapshot.tests.map(scriptIn),
    config: configOf((kind) => modEntries(mod, symbols, kind)),
    bare,
  };
}
