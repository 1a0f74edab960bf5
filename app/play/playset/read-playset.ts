import { initializedScripts, moduleNameOf } from '../../mod/assets/roles.ts';
import { BaseGame } from '../../mod/base/base-game.ts';
import { effectiveEntries } from '../../mod/effective.ts';
import { allNamed } from '../../mod/known-names.ts';
import type { Mod } from '../../mod/mod.ts';
import { isScript } from '../../mod/scripts.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { mainTextsOf } from '../../mod/strings.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import { Symbols } from '../../mod/symbols/symbols.ts';
import { addedScriptOf, withTriggerScript } from '../../mod/triggers/script.ts';
import { composedOf } from './composed.ts';
import { type GameFolder, rulesFrom } from './game-scripts.ts';
import { mapsOf, withoutPictures } from './map-list.ts';
import { type ConfigEntry, PLAYED_KINDS, type PlayedKind, type Playset, type Script } from './playset.ts';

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

/** A file that cannot be read fails where it is required, and says why. */
function scriptIn(file: SourceFile): Script {
  const { value, findings } = file.attempt('', file.decoded);
  // Lua takes a carriage return alone for the end of a line too.
  const text = value?.text.replace(/\r(?!\n)/g, '\n');
  return { file: file.path, text: text ?? `error(${JSON.stringify(findings[0]?.message)}, 0)`, isOwn: true };
}

const NAMED_KINDS = ['unitClass', 'terrain', 'verb', 'commander'] as const;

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

export async function readPlayset(mod: Mod, known: BaseGame, folder: GameFolder): Promise<Playset> {
  // A game of which we have no config is played on that of the game before it.
  const earlier = known.origin === 'none' ? await mod.game.earlierIndex?.() : undefined;
  const base = earlier ? new BaseGame(earlier, 'shipped', `${known.key} earlier`) : known;
  const symbols = new Symbols(mod, base);
  const bare: Playset = {
    ...rulesFrom(folder),
    isVerified: mod.game.isPlaytestVerified,
    initialized: [],
    tests: [],
    config: configOf((kind) =>
      Object.entries(base.index.entries[kind] ?? {}).map(([id, value]) => [id, { value, isNew: false }]),
    ),
    names: Object.fromEntries(PARAMETER_KINDS.map((kind) => [kind, symbols.names(kind)])),
    named: Object.fromEntries(NAMED_KINDS.map((kind) => [kind, allNamed(mod, symbols, kind)])),
    gameModules: new Map(
      Object.entries(base.index.lua.modules).map(([name, { members }]) => [name, Object.keys(members)]),
    ),
    maps: mapsOf(mod).map(withoutPictures),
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
    composed: composedOf(mod, symbols),
    tests: mod.snapshot.tests.map(scriptIn),
    config: configOf((kind) => modEntries(mod, symbols, kind)),
    bare,
  };
}
