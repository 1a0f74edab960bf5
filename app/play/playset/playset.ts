import type { PlainRecord } from '../../mod/plain-value.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import type { Named } from '../../pure/names.ts';
import type { SourceLine } from '../../pure/source-line.ts';
import { memoized } from '../../support/memo.ts';
import type { Composed } from './composed.ts';
import type { ListedMap } from './map-list.ts';

export const PLAYED_KINDS = [
  'unitClass',
  'weapon',
  'verb',
  'groove',
  'terrain',
  'biome',
  'weather',
  'weatherFrequency',
  'gizmo',
  'triggerAction',
  'triggerCondition',
  'aiProfile',
] as const satisfies Kind[];

export type PlayedKind = (typeof PLAYED_KINDS)[number];

export type RuleSet = 'game' | 'built-in';

export interface Script {
  /** As stacks name it: for the mod's own, the path from its folder. */
  file: string;
  text: string;
  isOwn: boolean;
  /** For one that was compiled: where each of its lines comes from. A line without a place is not the mod's. */
  origins?: (SourceLine | undefined)[];
}

export interface ConfigEntry {
  value: PlainRecord;
  /** Where the mod adds or changes it. */
  place?: SourceLine;
  isNew: boolean;
}

/** All that the sandbox knows of a mod and its game, as data that can be sent to a worker. */
export interface Playset {
  rules: RuleSet;
  /** Why the rules are the built-in ones, although there is a game folder. */
  fallback?: string;
  /** False for a game whose scripts we have never seen. */
  isVerified: boolean;
  /** By the name that `require` takes. */
  scripts: Map<string, Script>;
  /** The modules whose `init` the game calls, in order. */
  initialized: string[];
  tests: Script[];
  config: Record<PlayedKind, Map<string, ConfigEntry>>;
  /** Of the kinds that triggers take as parameters. */
  names: Partial<Record<Kind, string[]>>;
  /** Of the kinds that players know by names other than their ids. */
  named: Partial<Record<Kind, readonly Named[]>>;
  /** The members of each of the game's modules, which tell what the built-in rules lack from what does not exist. */
  gameModules: Map<string, string[]>;
  maps: ListedMap[];
  /** The mod's strings in the main language. */
  texts: ReadonlyMap<string, string>;
  composed?: Composed;
  /** The game without the mod, which tells whose fault an error in the game's scripts is. */
  bare?: Playset;
}

/** By the name that stacks give them. */
export const scriptsByFile = memoized(
  ({ scripts }: Playset): ReadonlyMap<string, Script> =>
    new Map(Array.from(scripts.values(), (script) => [script.file, script])),
);
