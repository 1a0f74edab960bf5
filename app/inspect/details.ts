// The details of a change are lines. Those that say more about another follow it, indented.
const INDENT = '  ';

export function under(heading: string, lines: readonly string[]): string[] {
  return [heading, ...lines.map((line) => INDENT + line)];
}

/** Each line that is not indented, with those below it. */
function groupsOf(lines: readonly string[]): { heading: string; inner: string[] }[] {
  const groups: ReturnType<typeof groupsOf> = [];
  for (const line of lines) {
    const last = groups.at(-1);
    if (last && line.startsWith(INDENT)) last.inner.push(line.slice(INDENT.length));
    else groups.push({ heading: line, inner: [] });
  }
  return groups;
}

/** Keeps at most `limits[0]` lines, `limits[1]` below each of those, and so on. Any deeper ones are left out. */
export function abridged(lines: readonly string[], [most, ...deeper]: readonly number[]): string[] {
  if (most === undefined) return [];
  const groups = groupsOf(lines);
  return [
    ...groups.slice(0, most).flatMap(({ heading, inner }) => under(heading, abridged(inner, deeper))),
    ...(groups.length > most ? [`and ${groups.length - most} more`] : []),
  ];
}
