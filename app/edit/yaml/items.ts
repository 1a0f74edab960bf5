import type { TextEdit } from '../../mod/finding.ts';
import { applyEdits, insertion } from '../text-edits.ts';
import type { YamlPath } from './operation.ts';
import { membersOf, removeValue } from './remove.ts';
import { setValue } from './set.ts';
import { YamlSource } from './source.ts';

/** Holds an item's place while `setValue` makes the list around it. */
const STAND_IN = 'groovebenchItem';

/** Puts YAML into a list as it is written, before the item that `path` names or after the last. */
export function insertItem(source: YamlSource, path: YamlPath, yaml: string): TextEdit[] {
  const [first = '', ...others] = yaml.split(/\r?\n/);
  const linesAt = (column: number): string => first + source.indented(others, column + 2);
  const { node, parent, depth } = source.follow(path);
  if (depth === path.length && parent?.kind === 'list') {
    if (parent.flow) return [insertion(source.spanOf(node).start, `${yaml}, `)];
    const dash = source.dashOf(parent, node);
    const column = source.column(dash);
    return [insertion(dash, `- ${linesAt(column)}${source.indented([''], column)}`)];
  }
  const inBrackets = /^[\w-]+:/.test(yaml) ? `{ ${yaml} }` : yaml;
  return setValue(source, path, { [STAND_IN]: 0 }).map((edit) => ({
    ...edit,
    text: edit.text
      .replace(`{ ${STAND_IN}: 0 }`, () => inBrackets)
      .replace(new RegExp(`( *)- ${STAND_IN}: 0`), (_, indent: string) => `${indent}- ${linesAt(indent.length)}`),
  }));
}

/** A list's item without its dash and indentation, and with the comments in it. */
function itemAt(source: YamlSource, path: YamlPath): string | undefined {
  const { parent, depth } = source.follow(path);
  if (depth < path.length || parent?.kind !== 'list') return undefined;
  const { start = 0, end = 0 } = membersOf(source, parent)[Number(path.at(-1))] ?? {};
  if (parent.flow) return source.text.slice(start, end);
  const indent = new RegExp(`\\n {0,${source.column(start) + 2}}`, 'g');
  return source.text.slice(start + 2, source.lineEnd(end)).replace(indent, '\n');
}

/** Where an item is once another has been inserted. */
export function afterInsertion(path: YamlPath, inserted: YamlPath): YamlPath {
  const last = inserted.length - 1;
  const isBehind = inserted.every((step, depth) =>
    depth < last ? path[depth] === step : Number(path[depth]) >= Number(step),
  );
  return isBehind ? path.with(last, Number(path[last]) + 1) : path;
}

export function moveItem(source: YamlSource, path: YamlPath, to: YamlPath): TextEdit[] {
  const yaml = itemAt(source, path);
  if (yaml === undefined) return [];
  const doubled = applyEdits(source.text, insertItem(source, to, yaml));
  const text = applyEdits(doubled, removeValue(new YamlSource(doubled), afterInsertion(path, to)));
  return [{ start: 0, end: source.text.length, text }];
}
