import { FormatError } from '../formats/format-error.ts';
import { parseYaml } from '../formats/yaml/parse.ts';
import { LineIndex, type Span } from '../pure/line-index.ts';
import type { YamlNode } from '../pure/yaml-tree.ts';

/** A YAML tree as JSON. An alias has no content: it is edited where its anchor is. */
export type FormNode = Span &
  (
    | { kind: 'null' }
    | { kind: 'scalar' | 'alias'; text: string }
    | { kind: 'list'; items: FormNode[] }
    | { kind: 'map'; entries: FormEntry[] }
  );

export interface FormEntry {
  key: string;
  keySpan: Span;
  value: FormNode;
}

export type Form = { root: FormNode } | { error: { message: string; hint: string; line: number; offset: number } };

export function formOf(text: string): Form {
  const convert = (node: YamlNode): FormNode => {
    if (node.alias) return { kind: 'alias', ...node.alias, text: text.slice(node.alias.start, node.alias.end) };
    const span = { start: node.start, end: node.end };
    switch (node.kind) {
      case 'null':
        return { kind: 'null', ...span };
      case 'scalar':
        return { kind: 'scalar', ...span, text: node.text };
      case 'list':
        return { kind: 'list', ...span, items: node.items.map(convert) };
      case 'map':
        return {
          kind: 'map',
          ...span,
          entries: Array.from(node.entries, ([key, entry]) => ({
            key,
            keySpan: { start: entry.key.start, end: entry.key.end },
            value: convert(entry.value),
          })),
        };
    }
  };
  try {
    return { root: convert(parseYaml(text).root) };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { message, hint, offset = 0 } = error;
    return { error: { message, hint, offset, line: new LineIndex(text).position(offset).line } };
  }
}
