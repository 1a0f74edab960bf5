import { looseSpelling } from '../../pure/trigger-words.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { type YamlNode, type YamlScalar, entriesOf, itemsOf } from '../../pure/yaml-tree.ts';
import { nearest } from '../../support/suggest.ts';
import { plainValue } from '../plain-value.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A key that is not read, and without which a trigger would do something else than it says. */
export interface IgnoredKey {
  key: YamlScalar;
  message: string;
  hint: string;
  /** The same key, as it is spelt. */
  respelt?: string;
}

export const KEYS = {
  file: ['version', 'triggers', 'groups'],
  triggers: ['id', 'recurring', 'players', 'enabled', 'when', 'do', 'else'],
  groups: ['id', 'do'],
};

/** What other tools call each key. */
const OTHER_NAMES: Record<string, string[] | undefined> = {
  triggers: ['rules', 'events'],
  recurring: ['once', 'repeat', 'repeats', 'repeating', 'frequency', 'times'],
  players: ['for', 'who'],
  enabled: ['disabled', 'active', 'off'],
  when: ['if', 'on', 'event', 'events', 'condition', 'conditions', 'unless'],
  do: ['then', 'action', 'actions', 'run', 'steps', 'effects'],
  else: ['otherwise'],
};

/** One of `words` in another case, or with other marks between its parts. */
export function respelling(text: string, words: Iterable<string>): string | undefined {
  return [...words].find((word) => looseSpelling(word) === looseSpelling(text));
}

export function keyMeant(text: string, known: readonly string[]): string | undefined {
  return (
    respelling(text, known) ?? nearest(text, known) ?? known.find((key) => respelling(text, OTHER_NAMES[key] ?? []))
  );
}

/** Whether it has a step in it, or a part of a trigger. A remark, such as a description, has neither. */
function holdsSteps(node: YamlNode, isStep: (id: string) => boolean): boolean {
  if (node.kind === 'scalar') return isStep(node.text) && node.text.includes('_');
  return (
    itemsOf(node).some((item) => (item.kind === 'scalar' ? isStep(item.text) : holdsSteps(item, isStep))) ||
    entriesOf(node).some(({ key, value }) => isStep(key.text) || key.text === 'do' || holdsSteps(value, isStep))
  );
}

/** Keys that are given twice, with values that differ. */
export function repeatedKeysIn(node: YamlNode | undefined): IgnoredKey[] {
  if (node?.kind !== 'map') return [];
  return node.shadowed.flatMap((lost) => {
    const { key, value } = node.entries.get(lost.key.text) ?? lost;
    if (JSON.stringify(plainValue(value)) === JSON.stringify(plainValue(lost.value))) return [];
    return {
      key,
      message: `${quote(key.text)} is given twice, so the first would be left out.`,
      hint: 'Join the two. If a new trigger or step starts here, put "- " before it.',
    };
  });
}

/** `text` is the whole file's. Other unknown keys only earn a warning, from the schema. */
export function ignoredKeysIn(
  node: YamlNode | undefined,
  known: readonly string[],
  { action, condition }: Vocabulary,
  text: string,
): IgnoredKey[] {
  const isStep = (id: string): boolean => action.has(id) || condition.has(id);
  const unknown = entriesOf(node).filter(({ key }) => !known.includes(key.text));
  const ignored = unknown.flatMap(({ key, value }): IgnoredKey[] => {
    const message = `${quote(key.text)} is not read here, so what it says would be left out.`;
    const meant = keyMeant(key.text, known);
    if (meant !== undefined) {
      const isFree = node?.kind === 'map' && !node.entries.has(meant);
      const hint = isFree ? `Did you mean ${quote(meant)}?` : `Move what it says to ${quote(meant)}.`;
      return [{ key, message, hint, respelt: isFree ? respelling(key.text, known) : undefined }];
    }
    if (isStep(key.text)) return [{ key, message, hint: 'It is a step: put it under "when" or "do", after "- ".' }];
    // Steps that have an anchor are used by their alias.
    const hasAnchor = /(^|[\s[,])&\w/.test(text.slice(key.end, value.end));
    const isMisplaced = respelling(key.text, Object.values(KEYS).flat()) !== undefined || key.text === '<<';
    const isSwitch = value.kind === 'scalar' && /^(true|false|yes|no|on|off)$/i.test(value.text);
    return isMisplaced || isSwitch || (holdsSteps(value, isStep) && !hasAnchor)
      ? [{ key, message, hint: `Check how far it is indented. The keys here are ${listOf(known)}.` }]
      : [];
  });
  return [...ignored, ...repeatedKeysIn(node).filter(({ key }) => known.includes(key.text))];
}
