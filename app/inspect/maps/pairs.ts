// Nothing in a map has an identity of its own, so what became of each thing is worked out from what it is like.
import { groupBy } from '../../pure/collections.ts';
import { under } from '../details.ts';

export interface Pairing<T> {
  /** In the order of the later version. */
  pairs: [before: T, after: T][];
  added: T[];
  removed: T[];
}

/**
 * Pairs those that agree in the first key, then those of the rest that agree in the second, and so on. A thing
 * without a key sits that round out. Of several that agree, it takes the nearest, or else the first.
 */
export function pairUp<T extends object>(
  before: readonly T[],
  after: readonly T[],
  keys: readonly ((item: T) => string | number | undefined)[],
  distance: (a: T, b: T) => number = () => 0,
): Pairing<T> {
  const earlier = new Map<T, T>();
  const unpaired = new Set(before);
  for (const keyOf of keys) {
    const waiting = groupBy(unpaired, keyOf);
    waiting.delete(undefined);
    for (const item of after.filter((other) => !earlier.has(other))) {
      const [first, ...others] = waiting.get(keyOf(item))?.filter((other) => unpaired.has(other)) ?? [];
      if (!first) continue;
      const nearest = others.reduce((a, b) => (distance(b, item) < distance(a, item) ? b : a), first);
      earlier.set(item, nearest);
      unpaired.delete(nearest);
    }
  }
  return {
    pairs: after.flatMap((item): [T, T][] => {
      const old = earlier.get(item);
      return old ? [[old, item]] : [];
    }),
    added: after.filter((item) => !earlier.has(item)),
    removed: [...unpaired],
  };
}

export interface Entry {
  /** What the heading counts it as, such as "added". */
  change: string;
  lines: string[];
  /** If it stands for several things. */
  count?: number;
}

/** "units: 2 added, 1 moved", with the entries below. Empty without any. */
export function section(title: string, entries: readonly Entry[]): string[] {
  const groups = [...groupBy(entries, ({ change }) => change)];
  const counts = groups.map(([change, own]) => `${own.reduce((sum, { count = 1 }) => sum + count, 0)} ${change}`);
  const lines = groups.flatMap(([, own]) => own.flatMap((entry) => entry.lines));
  return entries.length > 0 ? under(`${title}: ${counts.join(', ')}`, lines) : [];
}

export function entry(change: string, subject: string, lines: readonly string[] = []): Entry {
  return { change, lines: under(`${change} ${subject}`, lines) };
}

export interface Telling<T> {
  name: (item: T) => string;
  /** What else there is to say of one that is new. */
  contents?: (item: T) => string[];
  /** All but its name. */
  changes: (before: T, after: T) => string[];
}

/** For things that go by a name. */
export function namedEntries<T>(
  { pairs, added, removed }: Pairing<T>,
  { name, contents, changes }: Telling<T>,
): Entry[] {
  return [
    ...added.map((item) => entry('added', name(item), contents?.(item))),
    ...removed.map((item) => entry('removed', name(item))),
    ...pairs.flatMap(([old, item]) => {
      const lines = changes(old, item);
      if (name(old) !== name(item)) return entry('renamed', `${name(old)} to ${name(item)}`, lines);
      return lines.length > 0 ? entry('changed', name(item), lines) : [];
    }),
  ];
}
