import type { Finding, Severity } from '../../mod/finding.ts';
import { groupBy } from '../../pure/collections.ts';

export const GRAVITY: Record<Severity, number> = { error: 2, warning: 1, info: 0 };
const MOST_TOLD_BESIDE = 2;

/** Each of these says something of its own, and a line of config may stand for several. */
const STANDING_ALONE = ['inconclusive', 'leaves-the-game', 'unusable-verb'];

/** One faulty line is one finding: the gravest, whose hint tells what else was seen there. */
export function onePerLine<Found extends Finding>(findings: readonly Found[]): Found[] {
  const isOfCode = ({ rule, file }: Found): boolean =>
    !STANDING_ALONE.includes(rule) && /\.lua$|^triggers\//i.test(file);
  const lines = groupBy(findings, (found) => (isOfCode(found) ? `${found.file}:${found.line}` : found));
  return Array.from(lines.values(), (group) => {
    const [gravest, ...others] = group.sort((a, b) => GRAVITY[b.severity] - GRAVITY[a.severity]);
    const beside = others.slice(0, MOST_TOLD_BESIDE).map(({ message }) => ` Also here: ${message}`);
    return { ...gravest, hint: gravest.hint + beside.join('') };
  });
}
