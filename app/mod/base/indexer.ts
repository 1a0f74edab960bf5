import type { BaseIndex, PlainValue } from '../../games/base-index.ts';
import type { Game } from '../../games/game.ts';
import { groupBy } from '../../pure/collections.ts';
import { SOURCES } from '../../pure/mod-paths.ts';
import { type YamlNode, field, itemsOf, textOf } from '../../pure/yaml-tree.ts';
import { isRecord } from '../../support/json.ts';
import { compareBytewise, inFileOrder, sortedByKey } from '../../support/order.ts';
import { moduleNameOf } from '../assets/roles.ts';
import { listIn, recordIn } from '../effective.ts';
import { JOINING_KEYS } from '../maps/tilesets.ts';
import { type PlainRecord, plainValue } from '../plain-value.ts';
import type { ScannedFile } from '../scan.ts';
import { schemaNameOf } from '../schema/load.ts';
import { isScript, scriptOf, treeOf } from '../scripts.ts';
import { SourceFile, readFromDisk } from '../source-file.ts';
import { assetDefinitions } from '../symbols/bind-assets.ts';
import { bindScript } from '../symbols/bind-script.ts';
import { bindYaml } from '../symbols/bind-yaml.ts';
import { KINDS, type Kind } from '../symbols/kinds.ts';
import type { Definition } from '../symbols/symbol.ts';
import { rootOf } from '../yaml-file.ts';
import { BaseGame, EMPTY_INDEX } from './base-game.ts';
import { indexModules } from './index-modules.ts';

/** The kinds whose stats are kept, and not only their ids. */
const WITH_STATS: Kind[] = [
  'unitClass',
  'weapon',
  'verb',
  'groove',
  'faction',
  'terrain',
  'aiProfile',
  'triggerAction',
  'triggerCondition',
  'biome',
  'weather',
  'weatherFrequency',
  'gizmo',
];

const FOR_CUTSCENES = ['shouts', 'emotes', 'hidden', 'alternativeRuns', 'alternativeAttackSounds'];
/** No file defines these: the game's config uses all that there are. */
const KNOWN_BY_USE: Kind[] = ['movementGroup', 'parameterType', 'skinColour'];

/** Reads the files of a game's `modpacker_bin/original_assets`, which is laid out like `assets_src`. */
export function indexOriginalAssets(scanned: readonly ScannedFile[], game: Game): BaseIndex {
  const files = inFileOrder(scanned).map(
    ({ path, absolutePath, stats }) =>
      new SourceFile(`${SOURCES}/${path}`, () => readFromDisk(absolutePath, stats.size)),
  );
  const scripts = files.filter(isScript);
  const lua = indexScripts(scripts);
  const withApi = new BaseGame({ ...EMPTY_INDEX, lua }, 'installed', 'indexing');
  const bindings = files.map((file) => bindYaml(file, game));
  const definitions = [...bindings.flatMap((bound) => bound.definitions), ...files.flatMap(assetDefinitions)];
  const references = [
    ...bindings.flatMap((bound) => bound.references),
    // The game's scripts mention a few ids that are gone, but they are our only word on many sounds and effects.
    ...scripts.flatMap((file) => bindScript(file, withApi)).filter(({ kind }) => KINDS[kind].partial),
  ];
  const implied = definitions.flatMap(
    (definition) => definition.implied?.map((name) => ({ kind: 'string' as const, name })) ?? [],
  );

  const defined = new Set(definitions.map(({ kind }) => kind));
  const byKind = groupBy(
    [...definitions, ...references, ...implied].filter(({ kind }) => kind !== 'sequence'),
    ({ kind }) => kind,
  );
  const isComplete = (kind: Kind): boolean =>
    KNOWN_BY_USE.includes(kind) || (defined.has(kind) && !KINDS[kind].partial);
  return {
    names: Object.fromEntries(
      sortedByKey(byKind).map(([kind, named]) => [kind, sortedSet(named.map(({ name }) => name))]),
    ),
    complete: [...byKind.keys()].filter(isComplete).sort(),
    entries: {
      ...Object.fromEntries(WITH_STATS.map((kind) => [kind, statsOf(definitions, kind)])),
      tileset: firstBiomes(definitions),
      joining: joiningRules(definitions),
      look: looksIn(files),
    },
    lua,
  };
}

function sortedSet(names: readonly string[]): string[] {
  return [...new Set(names)].sort(compareBytewise);
}

function statsOf(definitions: readonly Definition[], kind: Kind): Record<string, Record<string, PlainValue>> {
  const entries = definitions.flatMap((definition) => {
    const stats = definition.kind === kind && definition.entry && plainValue(definition.entry);
    return isRecord(stats) ? [[definition.name, stats] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** A new biome starts from each tileset's first. */
function firstBiomes(definitions: readonly Definition[]): Record<string, PlainRecord> {
  return Object.fromEntries(
    Object.entries(statsOf(definitions, 'tileset')).map(([id, { biomes }]) => [
      id,
      { id, biomes: listIn(biomes).slice(0, 1) },
    ]),
  );
}

/** How the pictures of each tileset join. */
function joiningRules(definitions: readonly Definition[]): Record<string, PlainRecord> {
  const rulesOf = (tileset: PlainRecord): PlainRecord =>
    Object.fromEntries(Object.entries(tileset).filter(([key]) => JOINING_KEYS.includes(key)));
  return Object.fromEntries(Object.entries(statsOf(definitions, 'tileset')).map(([id, own]) => [id, rulesOf(own)]));
}

/** The entries of `units`, which a copy of a class needs, by class and faction. */
function looksIn(files: readonly SourceFile[]): Record<string, PlainRecord> {
  const looks = files
    .filter((file) => schemaNameOf(file) === 'gameplay')
    .flatMap((file) => itemsOf(field(rootOf(file), 'units')));
  const withoutCutscenes = (look: YamlNode): PlainRecord =>
    Object.fromEntries(Object.entries(recordIn(plainValue(look))).filter(([key]) => !FOR_CUTSCENES.includes(key)));
  return Object.fromEntries(
    looks.map((look) => [
      `${textOf(field(look, 'class')) ?? ''} ${textOf(field(look, 'faction')) ?? ''}`,
      withoutCutscenes(look),
    ]),
  );
}

function indexScripts(scripts: readonly SourceFile[]): BaseIndex['lua'] {
  const outlines = scripts.flatMap((file) => {
    const outline = scriptOf(file).value;
    return outline ? [{ module: moduleNameOf(file), tree: treeOf(file), outline }] : [];
  });
  const writes = outlines.flatMap(({ outline }) => outline.globals.filter(({ isWrite }) => isWrite));
  return {
    modules: indexModules(outlines),
    globals: sortedSet(writes.filter(({ isRemoval }) => !isRemoval).map(({ text }) => text)),
    removedGlobals: sortedSet(writes.filter(({ isRemoval }) => isRemoval).map(({ text }) => text)),
  };
}

/** What either index knows. Where both have an entry, the user's own copy of the game is the one they play. */
export function mergeIndexes(shipped: BaseIndex, installed: BaseIndex): BaseIndex {
  const merged = <T>(a: Record<string, T>, b: Record<string, T>, merge: (a?: T, b?: T) => T): Record<string, T> =>
    Object.fromEntries(Object.keys({ ...a, ...b }).map((key) => [key, merge(a[key], b[key])]));
  const both = (a: string[] = [], b: string[] = []): string[] => sortedSet([...a, ...b]);
  return {
    names: merged(shipped.names, installed.names, both),
    complete: both(shipped.complete, installed.complete),
    entries: merged(shipped.entries, installed.entries, (a, b) => ({ ...a, ...b })),
    lua: {
      modules: { ...shipped.lua.modules, ...installed.lua.modules },
      globals: both(shipped.lua.globals, installed.lua.globals),
      removedGlobals: both(shipped.lua.removedGlobals, installed.lua.removedGlobals),
    },
  };
}
