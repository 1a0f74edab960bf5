// Many items of one list at once, with one reading of the text.
import type { TextEdit } from '../../mod/finding.ts';
import { insertion } from '../text-edits.ts';
import type { YamlPath } from './operation.ts';
import { membersOf } from './remove.ts';
import { type YamlSource, isFlow } from './source.ts';

/** Each item is YAML on one line. `onLines` says how to write a list that is still empty. */
export function appendItems(
  source: YamlSource,
  path: YamlPath,
  items: readonly string[],
  { onLines }: { onLines: boolean },
): TextEdit[] {
  const { node, parent, key } = source.follow(path);
  const dashed = items.map((item) => `- ${item}`);
  const last = node.kind === 'list' ? membersOf(source, node).at(-1) : undefined;
  if (last && isFlow(node)) return [insertion(last.end, `, ${items.join(', ')}`)];
  if (last) return [insertion(source.lineEnd(last.end), source.indented(dashed, source.column(last.start)))];
  if (!key) return [];
  const [start, end] = [source.afterColon(key), source.endOf({ key, value: node })];
  if (node.kind === 'list' && source.text.slice(start, end).includes('#'))
    return [insertion(node.start + 1, items.join(', '))];
  if (!onLines || isFlow(parent)) return [{ start, end, text: ` [${items.join(', ')}]` }];
  return [
    { start, end, text: '' },
    insertion(source.lineEnd(end), source.indented(dashed, source.column(key.start) + 2)),
  ];
}

/** Comments on lines of their own stay. */
export function removeItems(source: YamlSource, path: YamlPath, indexes: ReadonlySet<number>): TextEdit[] {
  const { node, key, depth } = source.follow(path);
  if (indexes.size === 0 || depth < path.length || node.kind !== 'list' || !key) return [];
  const { text } = source;
  const members = membersOf(source, node);
  const lastKept = members.findLastIndex((_, index) => !indexes.has(index));
  const doomed = members.filter((_, index) => indexes.has(index));
  if (!node.flow) {
    // Each line goes with the line break before it, since the last of a file may have none after it.
    const lines = doomed.map(({ start, end }) => ({
      start: source.lineEnd(source.lineStart(source.lineStart(start) - 1)),
      end: source.lineEnd(end),
      text: '',
    }));
    return lastKept < 0 ? [insertion(source.afterColon(key), ' []'), ...lines] : lines;
  }
  const tail = { start: members[lastKept]?.end ?? node.start + 1, end: members.at(-1)?.end ?? 0, text: '' };
  const takesTail = lastKept >= 0 && !text.slice(tail.start, tail.end).includes('#');
  return [
    ...doomed
      .filter(({ start }) => !takesTail || start < tail.start)
      .map(({ start, end }) => ({
        start,
        end: end + (/^\s*,(\s*(?![\s#]))?/.exec(text.slice(end))?.[0].length ?? 0),
        text: '',
      })),
    ...(takesTail ? [tail] : []),
  ];
}
