import { createContext, use } from 'react';
import type { YamlPath } from '../../app/edit/yaml/operation.ts';
import type { StepKind } from '../../app/mod/triggers/vocabulary.ts';
import { BESIDE_STEP_ID } from '../../app/pure/trigger-words.ts';
import { entriesOf, itemsOf } from '../../app/pure/yaml-tree.ts';
import type { FormNode } from '../../app/workbench/form.ts';
import type { OfferedTerm, TriggerWords } from '../../app/workbench/triggers/words.ts';
import { nodeAt, textAt } from '../form/tree.ts';

export const WordsContext = createContext<TriggerWords>({ terms: { condition: [], action: [] }, types: {} });

export function useWords(): TriggerWords {
  return use(WordsContext);
}

/** Whether the triggers are a map's, and not those of the folder triggers. */
export const IsMapContext = createContext(false);

export const SEATS = Array.from({ length: 8 }, (_, index) => `P${index + 1}`);
const USUAL_PLAYERS = 2;

/** Those that the map at hand has no player for. The folder triggers serves every map, so there none is. */
export function useVacantSeats(root: FormNode | undefined): string[] {
  return use(IsMapContext) ? SEATS.slice(itemsOf(nodeAt(root, 'players')).length || USUAL_PLAYERS) : [];
}

export function asYaml(text: string): string {
  return /^(?!null$)\w+( \w+)*$/i.test(text) ? text : JSON.stringify(text);
}

export function isOff(node: FormNode | undefined): boolean {
  return /^(false|no|off)$/i.test(textAt(node) ?? '');
}

/** A list of steps, which the file need not have yet. */
export interface StepList {
  title: string;
  kind: StepKind;
  path: YamlPath;
}

const BRANCH_TITLES = new Map(Object.entries({ do: 'Do', then: 'Then', else: 'Otherwise' }));

export function idOf(step: FormNode | undefined): string {
  const isId = (key: string): boolean => !BRANCH_TITLES.has(key.toLowerCase()) && !BESIDE_STEP_ID.includes(key);
  return textAt(step) ?? entriesOf(step).find(({ key }) => isId(key))?.key ?? '';
}

/** Whether a map's step has the parameters of its sentence. One that was exported with others keeps those. */
export function fitsTerm(step: FormNode | undefined, { id, types }: OfferedTerm): boolean {
  const given = nodeAt(step, id);
  return given?.kind !== 'map' && (given?.kind === 'scalar' ? 1 : itemsOf(given).length) === types.length;
}

export function termOf({ terms }: TriggerWords, kind: StepKind, step: FormNode | undefined): OfferedTerm | undefined {
  return terms[kind].find(({ id }) => id === idOf(step));
}

/** All that a step's parameters can be, but for texts, which can be anything. */
export function keywordsOf({ types }: TriggerWords, term: OfferedTerm): string[] {
  return [...new Set(term.types)]
    .filter((name) => name !== 'string')
    .flatMap((name) => types[name]?.words ?? [])
    .flatMap(({ label, aliases = [] }) => [label, ...aliases]);
}

export function listsIn(term: OfferedTerm | undefined, path: YamlPath): StepList[] {
  const conditions: StepList[] = term?.holdsConditions
    ? [{ title: '', kind: 'condition', path: [...path, term.id] }]
    : [];
  const branches = (term?.branches ?? []).map((key): StepList => ({
    title: BRANCH_TITLES.get(key) ?? key,
    kind: 'action',
    path: [...path, key],
  }));
  return [...conditions, ...branches];
}
