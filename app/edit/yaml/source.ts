import { parseYaml } from '../../formats/yaml/parse.ts';
import type { Span } from '../../pure/line-index.ts';
import type { YamlEntry, YamlNode, YamlScalar } from '../../pure/yaml-tree.ts';
import { lineEndingOf } from '../text-edits.ts';
import type { YamlPath } from './operation.ts';

/** A value, and where it hangs. */
export interface LocatedNode {
  node: YamlNode;
  parent?: YamlNode;
  key?: YamlScalar;
  /** How many steps of the path lead here. */
  depth: number;
}

/** YAML text with its tree, and the geometry that edits need. */
export class YamlSource {
  readonly newline: string;

  constructor(
    readonly text: string,
    readonly root: YamlNode = parseYaml(text).root,
  ) {
    this.newline = lineEndingOf(text);
  }

  /** As far along the path as exists. It does not go into an alias, whose text is elsewhere. */
  follow(path: YamlPath): LocatedNode {
    let place: LocatedNode = { node: this.root, depth: 0 };
    for (const step of path) {
      const { node } = place;
      const entry = node.kind === 'map' ? node.entries.get(String(step)) : undefined;
      const next = node.kind === 'list' && typeof step === 'number' ? node.items[step] : entry?.value;
      if (!next || node.alias) break;
      place = { node: next, parent: node, key: entry?.key, depth: place.depth + 1 };
    }
    return place;
  }

  /** What is written for a value, without the comments and blank lines after it. */
  spanOf(node: YamlNode): Span {
    if (node.alias) return node.alias;
    const { start, end } = node;
    if (node.kind === 'scalar') return { start, end: start + this.text.slice(start, end).trimEnd().length };
    if (node.kind === 'null' || node.flow) return { start, end };
    const ends =
      node.kind === 'list'
        ? node.items.slice(-1).map((item) => this.spanOf(item).end)
        : [...node.entries.values()].map((entry) => this.endOf(entry));
    return { start, end: ends.reduce((last, at) => Math.max(last, at), start) };
  }

  endOf({ key, value }: YamlEntry): number {
    return isUnwritten(value) ? this.afterColon(key) : this.spanOf(value).end;
  }

  afterColon({ end }: YamlScalar): number {
    return end + (/^[ \t]*:/.exec(this.text.slice(end, this.lineEnd(end)))?.[0].length ?? 0);
  }

  /** Where the dash of a block list's item is. */
  dashOf(list: YamlNode, item: YamlNode): number {
    const column = this.column(this.firstDash(list));
    let line = this.lineStart(this.spanOf(item).start);
    while (line > 0 && !/^[ -]*-$/.test(this.text.slice(line, line + column + 1).padEnd(column + 1)))
      line = this.lineStart(line - 1);
    return line + column;
  }

  private firstDash({ start }: YamlNode): number {
    return this.text.indexOf('-', start);
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** Before the line ending. */
  lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : Math.max(this.text[end - 1] === '\r' ? end - 1 : end, offset);
  }

  column(offset: number): number {
    return offset - this.lineStart(offset);
  }

  /** To go at the end of a line: each on a new one. */
  indented(lines: readonly string[], column: number): string {
    return lines.map((line) => this.newline + ' '.repeat(column) + line).join('');
  }
}

/** A key or dash with nothing after it. */
export function isUnwritten(node: YamlNode): boolean {
  return node.kind === 'null' && node.start === node.end && !node.alias;
}

export function isFlow(node: YamlNode | undefined): boolean {
  return (node?.kind === 'list' || node?.kind === 'map') && node.flow;
}
