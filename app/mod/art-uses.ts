import { groupBy, uniqueBy } from '../pure/collections.ts';
import { type YamlNode, type YamlScalar, field, scalarsOf } from '../pure/yaml-tree.ts';
import { memoizedByAll } from '../support/memo.ts';
import { type EffectiveEntry, effectiveEntries, listIn, namesIn, recordIn } from './effective.ts';
import { type GameplayEntry, entriesIn } from './gameplay-entries.ts';
import type { Mod } from './mod.ts';
import { type PlainRecord, plainRecord } from './plain-value.ts';
import type { SourceFile } from './source-file.ts';
import type { Symbols } from './symbols/symbols.ts';

/** A tag that the game plays. The lists are those that the units of published mods have in common. */
export interface WantedTag {
  name: string;
  /** Finishes "The game plays it…". */
  when: string;
  /** Otherwise published mods do without it. */
  isNeeded: boolean;
}

export type Scene = 'map' | 'battle';

export interface ArtUse {
  scene: Scene;
  unit: string;
  /** Where the look names the animation. */
  file: SourceFile;
  at: YamlNode;
  tags: WantedTag[];
}

export const SCENE_OF_FIELD: Record<string, Scene | undefined> = {
  mapAnimation: 'map',
  mapAnimationWater: 'map',
  battleAnimation: 'battle',
  battleAnimationWater: 'battle',
};

const WHEN = {
  idle: 'while it stands',
  run: 'while it moves',
  run_up: 'while it moves up',
  run_down: 'while it moves down',
  attack: 'when it attacks',
  hit: 'when it is hit',
  death: 'when it dies',
  groove: 'in most grooves',
};

/** Without a class, those of a foot soldier. */
export function tagsFor(
  scene: Scene,
  unitClass: PlainRecord = { moveRange: 1, weapons: [''] },
  look: PlainRecord = {},
): WantedTag[] {
  const tags = (isNeeded: boolean, ...names: (keyof typeof WHEN)[]): WantedTag[] =>
    names.map((name) => ({ name, when: WHEN[name], isNeeded }));
  // Buildings and things that lie about are often one picture, without tags.
  const moves = Number(unitClass.moveRange) > 0 && unitClass.isStructure !== true && unitClass.isHidden !== true;
  if (scene === 'map')
    return moves
      ? [
          ...tags(true, 'idle', 'run', 'run_up', 'run_down', 'hit', 'death'),
          ...(unitClass.grooveId ? tags(false, 'groove') : []),
        ]
      : tags(false, 'idle', 'hit', 'death');
  const fights = moves && look.hasBattleScreen !== false;
  const attacks = listIn(look.attacks).map(recordIn);
  const namesItsOwn = attacks.length > 0 && attacks.every(({ attackAnimationSequence }) => attackAnimationSequence);
  const attack = namesIn(unitClass.weapons).length > 0 && !namesItsOwn ? tags(fights, 'attack') : [];
  return [...tags(fights, 'idle', 'run'), ...attack, ...tags(fights, 'hit', 'death')];
}

/** A list gives variants. */
const namesAt = (node: YamlNode | undefined): YamlScalar[] => (node?.kind === 'scalar' ? [node] : scalarsOf(node));

/** How the mod's looks use each animation, by its name. */
export function artUsesOf(symbols: Symbols, mod: Mod): ReadonlyMap<string, ArtUse[]> {
  return usesBy(entriesIn(mod, 'units'), effectiveEntries(mod, symbols, 'unitClass'));
}

const usesBy = memoizedByAll((looks: readonly GameplayEntry[], classes: ReadonlyMap<string, EffectiveEntry>) => {
  const uses = looks.flatMap(({ file, entry }) => {
    const look = plainRecord(entry);
    const [unit = ''] = namesIn([look.class ?? null]);
    const unitClass = classes.get(unit)?.value ?? {};
    return Object.entries(SCENE_OF_FIELD).flatMap(([key, scene = 'map']) =>
      namesAt(field(entry, key)).map((at) => ({ scene, unit, file, at, tags: tagsFor(scene, unitClass, look) })),
    );
  });
  return groupBy(uses, ({ at }) => at.text);
});

/** All that the game, the mod's config and its scripts are known to play of an animation. The needed ones come first. */
export function wantedTags(mod: Mod, symbols: Symbols, animation: string): WantedTag[] {
  const named = symbols.references
    .filter(({ kind, within }) => kind === 'sequence' && within === animation)
    .map(({ name, file }) => ({ name, when: `as ${file.assetPath} says`, isNeeded: true }));
  const all = [...(artUsesOf(symbols, mod).get(animation) ?? []).flatMap(({ tags }) => tags), ...named];
  return uniqueBy(
    all.toSorted((a, b) => Number(b.isNeeded) - Number(a.isNeeded)),
    ({ name }) => name,
  );
}
