import type { TextEdit } from '../../mod/finding.ts';
import type { Span } from '../../pure/line-index.ts';
import type { YamlList, YamlMap } from '../../pure/yaml-tree.ts';
import type { YamlPath } from './operation.ts';
import { setValue } from './set.ts';
import type { YamlSource } from './source.ts';

/** The items or entries of a collection, in the order written, each from its dash or key. */
export function membersOf(source: YamlSource, parent: YamlList | YamlMap): (Span & { step: string | number })[] {
  if (parent.kind === 'list') {
    return parent.items.map((item, step) => {
      const { start, end } = source.spanOf(item);
      return { step, start: parent.flow ? start : source.dashOf(parent, item), end };
    });
  }
  return [...parent.shadowed, ...parent.entries.values()]
    .map((entry) => ({ step: entry.key.text, start: entry.key.start, end: source.endOf(entry) }))
    .sort((a, b) => a.start - b.start);
}

export function removeValue(source: YamlSource, path: YamlPath): TextEdit[] {
  const { parent, depth } = source.follow(path);
  if (depth < path.length || (parent?.kind !== 'list' && parent?.kind !== 'map')) return [];
  const members = membersOf(source, parent);
  // A key that is given twice goes twice, or its earlier value would take over.
  const doomed = members.filter(({ step }) => String(step) === String(path.at(-1)));
  if (doomed.length === members.length && (path.length > 1 || parent.flow))
    return setValue(source, path.slice(0, -1), parent.kind === 'list' ? [] : {});
  return doomed.map((member) => {
    const index = members.indexOf(member);
    const [before, after] = [members[index - 1], members[index + 1]];
    return { ...(parent.flow ? inBrackets(source, member, before, after) : onLines(source, member, after)), text: '' };
  });
}

function inBrackets({ text }: YamlSource, { start, end }: Span, before?: Span, after?: Span): Span {
  if (before && !after && !text.slice(before.end, start).includes('#')) return { start: before.end, end };
  return { start, end: end + (/^\s*,(\s*(?![\s#]))?/.exec(text.slice(end))?.[0].length ?? 0) };
}

function onLines(source: YamlSource, { start, end }: Span, after?: Span): Span {
  const { text } = source;
  const [first, last] = [source.lineStart(start), source.lineEnd(end)];
  if (text.slice(first, start).trim() === '') {
    const next = text.indexOf('\n', last) + 1;
    return next > 0 || first === 0
      ? { start: first, end: next || last }
      : { start: source.lineEnd(source.lineStart(first - 1)), end: last };
  }
  // It shares its line with a dash, which the next one takes over unless a comment is in the way.
  return after && text.slice(last, after.start).trim() === '' ? { start, end: after.start } : { start, end: last };
}
