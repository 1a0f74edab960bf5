import type { Kind } from './kinds.ts';
import type { Trial } from './trials.ts';

function row(title: string, trials: Trial[]): string {
  const countFor = (finder: Trial['foundBy']): number => trials.filter(({ foundBy }) => foundBy === finder).length;
  return `| ${[title, trials.length, countFor('check'), countFor('test'), countFor(undefined)].join(' | ')} |`;
}

export function placeOf({ kind, mod, file, line }: Trial): string {
  return `${kind.id}: ${mod}, ${file}:${line}`;
}

function miss(trial: Trial): string[] {
  return [
    `- ${placeOf(trial)}`,
    `  - was: \`${trial.before.trim()}\``,
    `  - now: ${trial.after.trim() ? `\`${trial.after.trim()}\`` : 'taken away'}`,
    ...trial.elsewhere.map(({ rule, file, line }) => `  - new elsewhere: ${rule} at ${file}:${line}`),
  ];
}

/** In Markdown. */
export function reportOf(kinds: Kind[], trials: Trial[]): string {
  const ofKind = (kind: Kind): Trial[] => trials.filter((trial) => trial.kind === kind);
  const misses = kinds.flatMap(ofKind).filter(({ foundBy }) => !foundBy);
  return [
    '| Fault | Planted | Found by `check` | By `test` only | Missed |',
    '|---|---|---|---|---|',
    ...kinds.map((kind) => row(kind.title, ofKind(kind))),
    row('all', trials),
    ...(misses.length > 0 ? ['', 'Missed:', '', ...misses.flatMap(miss)] : []),
  ].join('\n');
}
