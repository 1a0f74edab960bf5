import type { YamlNode, YamlScalar } from '../../pure/yaml-tree.ts';
import type { Finding } from '../finding.ts';
import type { SourceFile } from '../source-file.ts';
import type { Expression, Quantity } from './expression.ts';
import type { Word } from './parameter-types.ts';
import type { StepKind, Term } from './vocabulary.ts';

/** Keys and list indexes, from the root of a file. */
export type Path = readonly (string | number)[];

/** A text in a file, which for a message may be the string table's. */
export interface Written {
  file: SourceFile;
  scalar: YamlScalar;
}

/** What stands between braces in a text. `offset` is that of the formula. */
export interface Placeholder {
  written: string;
  offset: number;
  expression: Expression;
}

export type Value =
  /** A map's own location with the name `unlessLocation` comes before the word. */
  | { is: 'word'; word: Word; unlessLocation?: string }
  | { is: 'name' | 'location' | 'lua'; text: string }
  | { is: 'number'; expression: Expression }
  | { is: 'variable' | 'counter' | 'flag'; variable: Quantity }
  | { is: 'text'; parts: (string | Placeholder)[]; from: Written; key?: string };

export interface Argument extends Written {
  type: string;
  path: Path;
  /** Absent if it is wrong. */
  value?: Value;
}

export interface Block {
  kind: StepKind;
  path: Path;
  steps: Step[];
}

/** One use of a condition or an action. */
export interface Step {
  id: string;
  /** Absent for one that does not exist. */
  term?: Term;
  file: SourceFile;
  /** Where its id is written. */
  at: YamlNode;
  node: YamlNode;
  path: Path;
  args: Argument[];
  /** By key. Conditions are under its own id. */
  blocks: Record<string, Block | undefined>;
}

export interface Group {
  id: string;
  file: SourceFile;
  /** Where its id is written. */
  at: YamlNode;
  node: YamlNode;
  path: Path;
  do: Block;
}

export interface Trigger extends Group {
  recurring: string;
  /** From 1. Absent for all. */
  players?: number[];
  isEnabled: boolean;
  when: Block;
  else: Block;
}

/** All that a mod's `triggers/` says. While the findings hold an error, it cannot be compiled. */
export interface Rulebook {
  triggers: Trigger[];
  groups: Group[];
  findings: Finding[];
}

/** Outer steps first. */
export function stepsIn(...blocks: (Block | undefined)[]): Step[] {
  return blocks
    .flatMap((block) => block?.steps ?? [])
    .flatMap((step) => [step, ...stepsIn(...Object.values(step.blocks))]);
}

export function blocksOf(entry: Trigger | Group): Block[] {
  return 'when' in entry ? [entry.when, entry.do, entry.else] : [entry.do];
}

export function allSteps({ triggers, groups }: Rulebook): Step[] {
  return stepsIn(...[...triggers, ...groups].flatMap(blocksOf));
}

/** Whether it is this step of the game's or ours, and not a mod's of the same name. */
export function isStep({ id, term }: Step, ...ids: string[]): boolean {
  return term !== undefined && term.origin !== 'mod' && ids.includes(id);
}

export function locationsNamedIn(rulebook: Rulebook): string[] {
  const values = allSteps(rulebook).flatMap(({ args }) => args.map(({ value }) => value));
  return [...new Set(values.flatMap((value) => (value?.is === 'location' ? value.text : [])))];
}
