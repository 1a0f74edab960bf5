import { isDeepStrictEqual } from 'node:util';
import { FormatError } from '../../formats/format-error.ts';
import type { TextEdit } from '../../mod/finding.ts';
import type { Span } from '../../pure/line-index.ts';
import { quote } from '../../pure/wording.ts';
import type { YamlNode } from '../../pure/yaml-tree.ts';
import { UserError } from '../../support/user-error.ts';
import { applyEdits } from '../text-edits.ts';
import { afterInsertion, insertItem, moveItem } from './items.ts';
import type { YamlOperation, YamlPath, YamlValue } from './operation.ts';
import { membersOf, removeValue } from './remove.ts';
import { isList, renderText } from './render.ts';
import { addEntries, setValue } from './set.ts';
import { YamlSource } from './source.ts';

/**
 * The smallest change of the text that has the operation's effect. The result is read back, and an edit
 * that would have any other effect is refused.
 */
export function editYaml(text: string, operation: YamlOperation): TextEdit[] {
  const source = new YamlSource(text);
  refuseAlias(source, operation.path);
  const edits = editsFor(source, operation);
  if (operation.type === 'remove' && edits.length === 0) return edits;
  return verified(source, edits, outcomeOf(contentOf(source.root, text), operation));
}

/** Sets many keys of the map at a top-level key, with one reading of the text for all. */
export function setEntries(text: string, section: string, values: ReadonlyMap<string, string>): TextEdit[] {
  const source = new YamlSource(text);
  const { node: map, depth } = source.follow([section]);
  if (depth === 0 || map.kind !== 'map' || map.alias) {
    refuseAlias(source, [section, '']);
    return editYaml(text, { type: 'set', path: [section], value: Object.fromEntries(values) });
  }
  const added = [...values].filter(([key]) => !map.entries.has(key));
  const edits = [
    ...[...values].flatMap(([key, value]) => (map.entries.has(key) ? setValue(source, [section, key], value) : [])),
    ...(added.length > 0 ? addEntries(source, map, Object.fromEntries(added)) : []),
  ];
  const wanted = contentOf(source.root, text) as Map<string, Map<string, Content>>;
  for (const [key, value] of values) wanted.get(section)?.set(key, value);
  return verified(source, edits, wanted);
}

function refuseAlias(source: YamlSource, path: YamlPath): void {
  const { node, depth } = source.follow(path);
  if (!node.alias || depth === path.length) return;
  throw new UserError(
    `This value is a copy of another, by the alias ${quote(source.text.slice(node.alias.start, node.alias.end))}.`,
    'Change it where its anchor (&) is, or write it out in the YAML.',
  );
}

function verified({ text }: YamlSource, edits: readonly TextEdit[], wanted: Content): TextEdit[] {
  const needed = edits.filter(({ start, end, text: inserted }) => text.slice(start, end) !== inserted);
  if (readsAs(applyEdits(text, needed), wanted)) return needed;
  throw new UserError(
    'This part of the file is written in a way that cannot be changed safely from here.',
    'Make the change in the YAML itself.',
  );
}

function editsFor(source: YamlSource, operation: YamlOperation): TextEdit[] {
  const { path } = operation;
  const { parent, key, depth } = source.follow(path);
  switch (operation.type) {
    case 'set':
      return setValue(source, path, operation.value);
    case 'remove':
      return removeValue(source, path);
    case 'insert':
      return insertItem(source, path, operation.yaml);
    case 'move':
      refuseAlias(source, operation.to);
      return moveItem(source, path, operation.to);
    case 'rename':
      if (parent?.kind === 'map' && operation.key !== key?.text && parent.entries.has(operation.key))
        throw new UserError(`${quote(operation.key)} is here already.`, 'Choose another name.');
      return key && depth === path.length
        ? [
            {
              start: key.start,
              end: key.end,
              text: renderText(operation.key, key.style === 'plain' ? undefined : key.style),
            },
          ]
        : [];
    case 'swap': {
      if (parent?.kind !== 'list') return [];
      // On lines of their own, items take their comments along.
      const whole = ({ start, end }: Span): Span => ({ start, end: parent.flow ? end : source.lineEnd(end) });
      const [a, b] = membersOf(source, parent)
        .slice(Number(path.at(-1)))
        .map(whole);
      const textAt = ({ start, end }: Span): string => source.text.slice(start, end);
      return a && b
        ? [
            { ...a, text: textAt(b) },
            { ...b, text: textAt(a) },
          ]
        : [];
    }
  }
}

/** An alias stands for itself, so that changing what its anchor holds is no side effect. */
type Content = null | string | Content[] | Map<string, Content>;

function contentOf(node: YamlNode, text: string): Content {
  if (node.alias) return `\0${text.slice(node.alias.start, node.alias.end)}`;
  if (node.kind === 'list') return node.items.map((item) => contentOf(item, text));
  if (node.kind === 'map')
    return new Map(Array.from(node.entries, ([key, { value }]) => [key, contentOf(value, text)]));
  return node.kind === 'scalar' ? node.text : null;
}

function asContent(value: YamlValue): Content {
  if (typeof value !== 'object') return String(value);
  return isList(value)
    ? value.map(asContent)
    : new Map(Object.entries(value).map(([key, item]) => [key, asContent(item)]));
}

function changedAt(content: Content, [step, ...rest]: YamlPath, change: (found: Content) => Content): Content {
  if (step === undefined) return change(content);
  if (typeof step === 'number')
    return listIn(content).toSpliced(step, 1, changedAt(listIn(content)[step] ?? null, rest, change));
  const entries = mapIn(content);
  return entries.set(step, changedAt(entries.get(step) ?? null, rest, change));
}

const listIn = (content: Content): Content[] => (Array.isArray(content) ? content : []);
const mapIn = (content: Content): Map<string, Content> => new Map(content instanceof Map ? content : []);

function inserted(content: Content, path: YamlPath, item: Content): Content {
  return changedAt(content, path.slice(0, -1), (list) => listIn(list).toSpliced(Number(path.at(-1)), 0, item));
}

/** What the file must read as afterwards. */
function outcomeOf(content: Content, operation: YamlOperation): Content {
  const { path } = operation;
  const step = path.at(-1);
  if (operation.type === 'set') return changedAt(content, path, () => asContent(operation.value));
  if (operation.type === 'insert')
    return inserted(content, path, contentOf(new YamlSource(operation.yaml).root, operation.yaml));
  if (operation.type === 'move') {
    const item = path.reduce(
      (outer, at) => (typeof at === 'number' ? listIn(outer)[at] : mapIn(outer).get(at)) ?? null,
      content,
    );
    return outcomeOf(inserted(content, operation.to, item), {
      type: 'remove',
      path: afterInsertion(path, operation.to),
    });
  }
  return changedAt(content, path.slice(0, -1), (parent) => {
    if (step === undefined) return parent;
    if (typeof step === 'number') {
      const pair =
        operation.type === 'swap'
          ? listIn(parent)
              .slice(step, step + 2)
              .reverse()
          : [];
      return listIn(parent).toSpliced(step, pair.length || 1, ...pair);
    }
    const entries = mapIn(parent);
    const value = entries.get(step) ?? null;
    entries.delete(step);
    return operation.type === 'rename' ? entries.set(operation.key, value) : entries;
  });
}

function readsAs(text: string, wanted: Content): boolean {
  try {
    const { root } = new YamlSource(text);
    return isDeepStrictEqual(contentOf(root, text) ?? (Array.isArray(wanted) ? [] : new Map()), wanted);
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
}
