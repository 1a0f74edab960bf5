import { type Alias, CST, type ParsedNode, type Scalar, type YAMLMap, isAlias, isMap, isScalar } from 'yaml';
import { quote } from '../../pure/wording.ts';
import {
  NULL_WORDS,
  type ScalarStyle,
  type YamlEntry,
  type YamlMap,
  type YamlNode,
  type YamlScalar,
} from '../../pure/yaml-tree.ts';
import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';

const STYLES: Record<Scalar.Type, ScalarStyle> = {
  PLAIN: 'plain',
  QUOTE_SINGLE: 'single',
  QUOTE_DOUBLE: 'double',
  BLOCK_FOLDED: 'block',
  BLOCK_LITERAL: 'block',
};

export function tooDeep(offset: number): FormatError {
  return new FormatError(`Values are nested more than ${LIMITS.nesting} levels deep.`, 'Flatten them.', offset);
}

/** `emptyItems` are the offsets of commas that follow no item, which the library leaves out of its lists. */
export function buildTree(contents: ParsedNode | null | undefined, text: string, emptyItems: Set<number>): YamlNode {
  return new TreeBuilder(text, emptyItems).node(contents, 0, 0);
}

/** How much an alias of this node adds once the game has expanded it. */
interface Anchor {
  node?: YamlNode;
  values: number;
  characters: number;
  height: number;
}

class TreeBuilder {
  private readonly anchors = new Map<string, Anchor>();
  private values = 0;
  private characters = 0;
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly emptyItems: Set<number>,
  ) {}

  node(source: ParsedNode | null | undefined, offset: number, depth: number): YamlNode {
    if (!source) return { kind: 'null', start: offset, end: offset };
    if (isAlias(source)) return this.alias(source, depth);
    if (source.anchor === undefined) return this.content(source, depth);

    const { values, characters, deepest } = this;
    const anchor: Anchor = { values: 0, characters: 0, height: 0 };
    this.anchors.set(source.anchor, anchor);
    this.deepest = depth;
    anchor.node = this.content(source, depth);
    anchor.values = this.values - values;
    anchor.characters = this.characters - characters;
    anchor.height = this.deepest - depth;
    this.deepest = Math.max(this.deepest, deepest);
    return anchor.node;
  }

  private content(source: Exclude<ParsedNode, Alias.Parsed>, depth: number): YamlNode {
    const [start, end] = source.range;
    this.values++;
    this.deepest = Math.max(this.deepest, depth);
    if (isScalar(source)) {
      const scalar = this.scalar(source);
      const isNull = scalar.style === 'plain' && scalar.tag === undefined && NULL_WORDS.has(scalar.text);
      return isNull ? { kind: 'null', start, end } : scalar;
    }
    if (isMap(source)) return this.map(source, depth);
    const items = source.items.map((item) => this.node(item, start, depth + 1));
    // Inner lists have taken theirs by now.
    for (const comma of source.flow ? this.emptyItems : []) {
      if (comma < start) continue;
      if (comma >= end) break;
      this.emptyItems.delete(comma);
      items.splice(items.findLastIndex((item) => (item.alias ?? item).start < comma) + 1, 0, {
        kind: 'null',
        start: comma,
        end: comma,
      });
    }
    return {
      kind: 'list',
      start,
      end: source.flow ? end : endOf(items.at(-1), end),
      flow: source.flow ?? false,
      items,
    };
  }

  private map(source: YAMLMap.Parsed, depth: number): YamlMap {
    const [start, end] = source.range;
    const entries = new Map<string, YamlEntry>();
    const shadowed: YamlEntry[] = [];
    let last: YamlNode | undefined;
    for (const pair of source.items) {
      const key = this.key(pair.key, start, depth + 1);
      const earlier = entries.get(key.text);
      if (earlier) shadowed.push(earlier);
      last = this.node(pair.value, key.end, depth + 1);
      entries.set(key.text, { key, value: last });
    }
    return {
      kind: 'map',
      start,
      end: source.flow ? end : endOf(last, end),
      flow: source.flow ?? false,
      entries,
      shadowed,
    };
  }

  private key(source: ParsedNode | null, offset: number, depth: number): YamlScalar {
    const key = this.node(source, offset, depth);
    if (key.kind === 'scalar') return key;
    if (key.kind === 'null') return { ...key, kind: 'scalar', text: 'null', style: 'plain' };
    throw new FormatError('A list or a map cannot be a key.', 'If it is text, put it in double quotes.', key.start);
  }

  private scalar(source: Scalar.Parsed): YamlScalar {
    const [start, end] = source.range;
    const style = STYLES[source.type ?? 'PLAIN'];
    let text = source.source;
    if (style === 'double' && text.includes("\\'")) text = withApostropheEscapes(this.text.slice(start, end));
    if (style === 'block' && end === this.text.length && !/\n *$/.test(this.text.slice(start))) {
      text = text.replace(/\n$/, '');
    }
    this.characters += text.length;
    return { kind: 'scalar', start, end, text, style, tag: source.tag };
  }

  private alias(source: Alias.Parsed, depth: number): YamlNode {
    const [start, end] = source.range;
    const anchor = this.anchors.get(source.source);
    const name = quote(`*${source.source}`);
    if (!anchor) {
      const hint = `Put &${source.source} before an earlier value. If this is text, put it in double quotes.`;
      throw new FormatError(`The alias ${name} has no anchor.`, hint, start);
    }
    if (!anchor.node) {
      throw new FormatError(`The alias ${name} is inside the value it names, so it never ends.`, 'Remove it.', start);
    }
    this.values += anchor.values;
    this.characters += anchor.characters;
    this.deepest = Math.max(this.deepest, depth + anchor.height);
    if (this.deepest > LIMITS.nesting) throw tooDeep(start);
    if (this.values > LIMITS.yamlValues || this.characters > LIMITS.textBytes * 4) {
      throw new FormatError(
        `With the alias ${name} expanded, the file is over the limit of ${LIMITS.yamlValues} values or ${LIMITS.textBytes * 4} characters.`,
        'Use fewer aliases inside other aliases.',
        start,
      );
    }
    return { ...anchor.node, alias: { start, end } };
  }
}

/** A list or map on lines of its own ends with its last value, and not with the comments after that. */
function endOf(last: YamlNode | undefined, otherwise: number): number {
  return (last?.alias ?? last)?.end ?? otherwise;
}

/** Reads a double-quoted string in which `\'` is an escape, as it is to the game. */
function withApostropheEscapes(quoted: string): string {
  const source = quoted.replace(/\\[^]/g, (escape) => (escape === "\\'" ? "'" : escape));
  return CST.resolveAsScalar({ type: 'double-quoted-scalar', source, offset: 0, indent: 0 }).value;
}
