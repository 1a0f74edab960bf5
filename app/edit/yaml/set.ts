import type { TextEdit } from '../../mod/finding.ts';
import type { YamlList, YamlMap, YamlScalar } from '../../pure/yaml-tree.ts';
import { insertion } from '../text-edits.ts';
import type { YamlPath, YamlValue } from './operation.ts';
import { isBlock, renderFlow, renderItem, renderLines } from './render.ts';
import { type LocatedNode, type YamlSource, isFlow, isUnwritten } from './source.ts';

export function setValue(source: YamlSource, path: YamlPath, value: YamlValue): TextEdit[] {
  const place = source.follow(path);
  const { node, depth } = place;
  const wrapped = (from: number): YamlValue =>
    path
      .slice(from)
      .reduceRight<YamlValue>((inner, step) => (typeof step === 'number' ? [inner] : { [step]: inner }), value);
  const step = path[depth];
  if (step === undefined || node.alias) return replace(source, place, wrapped(depth));
  if (node.kind === 'map' && typeof step === 'string') return addEntries(source, node, { [step]: wrapped(depth + 1) });
  const item = wrapped(depth + 1);
  // An empty [] is no place for an entry of several fields.
  const fits = node.kind === 'list' && (node.items.length > 0 || !isBlock(item));
  return fits && typeof step === 'number' ? addItem(source, node, item) : replace(source, place, wrapped(depth));
}

function replace(source: YamlSource, { node, parent, key }: LocatedNode, value: YamlValue): TextEdit[] {
  const span = source.spanOf(node);
  if (!parent) return replaceRoot(source, value);
  if (node.kind === 'scalar' && node.style === 'block' && typeof value === 'string' && !node.alias)
    return replaceBlockText(source, node, value);
  const isOnOwnLines = (node.kind === 'list' || node.kind === 'map') && !node.flow && !node.alias;
  const wantsLines = isBlock(value) && !isFlow(parent) && !(node.kind === 'list' && node.flow && node.items.length > 0);
  if (key && (wantsLines || isOnOwnLines || isUnwritten(node)))
    return replaceAfterKey(source, key, source.endOf({ key, value: node }), value, wantsLines);
  const lead = source.text[span.start - 1] === '-' ? ' ' : '';
  return [{ ...span, text: lead + renderFlow(value, node.kind === 'scalar' ? node.style : undefined) }];
}

/** A comment on the key's line stays there. */
function replaceAfterKey(
  source: YamlSource,
  key: YamlScalar,
  end: number,
  value: YamlValue,
  onLines: boolean,
): TextEdit[] {
  const start = source.afterColon(key);
  const lineEnd = source.lineEnd(start);
  const colon = start === key.end ? ':' : '';
  const inline = onLines ? colon : `${colon} ${renderFlow(value)}`;
  const below = onLines ? source.indented(renderLines(value), source.column(key.start) + 2) : '';
  const hasValueOnLine = !/^\s*(#|$)/.test(source.text.slice(start, lineEnd));
  if (end > lineEnd && hasValueOnLine) return [{ start, end, text: inline + below }];
  return [
    { start, end: hasValueOnLine ? end : start, text: inline },
    { start: lineEnd, end: end > lineEnd ? source.lineEnd(end) : lineEnd, text: below },
  ];
}

function replaceRoot(source: YamlSource, value: YamlValue): TextEdit[] {
  const { root, text, newline } = source;
  const lines = renderLines(value).join(newline);
  if (!isUnwritten(root)) return [{ ...source.spanOf(root), text: lines }];
  const at = /^\.\.\./m.exec(text)?.index ?? text.length;
  return [insertion(at, (source.column(at) > 0 ? newline : '') + lines + newline)];
}

/** Keeps a `|` block where it can hold the text exactly. */
function replaceBlockText(source: YamlSource, node: YamlScalar, value: string): TextEdit[] {
  const span = source.spanOf(node);
  const [, header, indent] = /^(\|-?)[^\n+\d]*\n( +)/.exec(source.text.slice(span.start, span.end)) ?? [];
  const body = header === '|' ? /^(.*)\n$/s.exec(value)?.[1] : value;
  if (indent === undefined || body === undefined || !/^\S([^\r]*\S)?$/.test(body))
    return [{ ...span, text: JSON.stringify(value) }];
  return [{ start: source.lineEnd(span.start), end: span.end, text: source.indented(body.split('\n'), indent.length) }];
}

export function addEntries(source: YamlSource, map: YamlMap, added: Record<string, YamlValue>): TextEdit[] {
  const entries = [...map.entries.values()];
  if (map.flow) {
    const ends = entries.map((entry) => source.endOf(entry));
    const text = renderFlow(added);
    return ends.length > 0
      ? [
          insertion(
            ends.reduce((last, end) => Math.max(last, end)),
            `, ${text.slice(2, -2)}`,
          ),
        ]
      : [{ start: map.start, end: map.end, text }];
  }
  const column = source.column(entries[0]?.key.start ?? map.start);
  return [insertion(source.lineEnd(source.spanOf(map).end), source.indented(renderLines(added), column))];
}

function addItem(source: YamlSource, list: YamlList, value: YamlValue): TextEdit[] {
  const last = list.items.at(-1);
  const style = last?.kind === 'scalar' && last.style !== 'block' ? last.style : undefined;
  if (!last) return [insertion(list.start + 1, renderFlow(value))];
  const { end } = source.spanOf(last);
  if (list.flow) return [insertion(end, `, ${renderFlow(value, style)}`)];
  const lines = isBlock(value) ? renderItem(value) : [`- ${renderFlow(value, style)}`];
  return [insertion(source.lineEnd(end), source.indented(lines, source.column(source.dashOf(list, last))))];
}
