import type { Kind } from './kinds.ts';
import type { Planting } from './plantings.ts';

function row(title: string, plantings: Planting[]): string {
  const countFor = (finder: Planting['foundBy']): number =>
    plantings.filter(({ foundBy }) => foundBy === finder).length;
  return `| ${[title, plantings.length, countFor('check'), countFor('test'), countFor(undefined)].join(' | ')} |`;
}

export function placeOf({ kind, mod, file, line }: Planting): string {
  return `${kind.id}: ${mod}, ${file}:${line}`;
}

function miss(planting: Planting): string[] {
  return [
    `- ${placeOf(planting)}`,
    `  - was: \`${planting.before.trim()}\``,
    `  - now: ${planting.after.trim() ? `\`${planting.after.trim()}\`` : 'taken away'}`,
    ...planting.elsewhere.map(({ rule, file, line }) => `  - new elsewhere: ${rule} at ${file}:${line}`),
  ];
}

/** In Markdown. */
export function reportOf(kinds: Kind[], plantings: Planting[]): string {
  const ofKind = (kind: Kind): Planting[] => plantings.filter((planting) => planting.kind === kind);
  const misses = kinds.flatMap(ofKind).filter(({ foundBy }) => !foundBy);
  return [
    '| Fault | Planted | Found by `check` | By `test` only | Missed |',
    '|---|---|---|---|---|',
    ...kinds.map((kind) => row(kind.title, ofKind(kind))),
    row('all', plantings),
    ...(misses.length > 0 ? ['', 'Missed:', '', ...misses.flatMap(miss)] : []),
  ].join('\n');
}
