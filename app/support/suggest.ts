import { distance } from 'fastest-levenshtein';
import { fileName } from '../pure/mod-paths.ts';

/** One slip for a short name, two for a longer one. */
export function allowedSlips(name: string): number {
  return name.length < 4 ? 0 : name.length < 9 ? 1 : 2;
}

function isTransposition(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a.length === b.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** The candidate that `name` is most likely a typo of. Case costs nothing. */
export function nearest(name: string, candidates: Iterable<string>, slips = allowedSlips(name)): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestCost = slips + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= bestCost || candidate === name) continue;
    const lower = candidate.toLowerCase();
    const edits = distance(wanted, lower);
    const cost = edits === 2 && isTransposition(wanted, lower) ? 1 : edits;
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

export function looseSlips(name: string): number {
  return Math.max(1, Math.floor(fileName(name).length / 3));
}

/** For a name that is certainly wrong, where a looser guess does no harm. */
export function bestGuess(name: string, candidates: Iterable<string>): string | undefined {
  return nearest(name, candidates, looseSlips(name));
}

export function differsOnlyByCase(a: string, b: string): boolean {
  return a !== b && a.toLowerCase() === b.toLowerCase();
}

export function withoutNumbers(name: string): string {
  return name.replace(/\d+/g, '');
}

/** A numbered sibling of a known name, such as a seventh shout, is more likely to exist than to be a typo. */
export function isSibling(a: string, b: string): boolean {
  return withoutNumbers(a) === withoutNumbers(b);
}
