import {
  NULL_WORDS,
  type YamlEntry,
  type YamlList,
  type YamlMap,
  type YamlNode,
  type YamlScalar,
} from '../../pure/yaml-tree.ts';

// Most config is keys, dashes and one-line values. Reading that directly is ten times faster than the full parser,
// which gets any text that holds anything else. A test holds the two to the same trees.

const NEXT_CONTENT = /(?:[ \t]*(?:#[^\n]*)?(?:\r?\n|$(?![^])))*/y;
const LINE_END = /(?:[ \t]+#[^\r\n]*|[ \t]*)(?:\r?\n|$)/y;
const KEY = /[\w$][\w./-]{0,200}(?= *:(?:[ \r\n]|$))/y;
const QUOTED = /"(?:[^"\\\p{Cc}]|\\["\\nrt]|\\u[\da-f]{4})*"|'[^'\p{Cc}]*'(?!')/uy;
const PLAIN = /(?:[\w./($]|-\d)(?:[^\s:#\p{Cc}]| +(?=[^\s:#]))*/uy;
const PLAIN_IN_BRACKETS = /-?[\w.$][\w$./-]*(?: [\w$./-]+)*/y;
/** A "|", and below it lines that start alike. */
const LITERAL = /\|\n( +)[!-~][ -~]*\n(?:\1[!-~][ -~]*\n)*(?=\n* *[!-~]|\n*$(?![^]))/y;
const MARKER = /^(---|\.\.\.)(?:\s|$)/;
const COLON = / *:(?=[ \r\n]|$)/y;
const DEEPEST = 50;
const LONGEST_KEY = 200;

class NotPlain extends Error {}
const NOT_PLAIN = new NotPlain();

/** Undefined unless all of the text is of that plain kind. */
export function parsePlainYaml(text: string): YamlNode | undefined {
  try {
    return /\r(?!\n)|\ufeff/.test(text) ? undefined : new PlainReader(text).document();
  } catch (error) {
    // A very long run of comments or of text can exhaust the stack of a regular expression.
    if (error === NOT_PLAIN || error instanceof RangeError) return undefined;
    throw error;
  }
}

class PlainReader {
  private at = 0;
  private lineStart = 0;
  /** Of the line that `at` is on. -1 at the end of the document. */
  private indent = 0;

  constructor(private readonly text: string) {}

  document(): YamlNode {
    this.toContent();
    if (this.take('---')) this.nextLine();
    if (this.indent !== 0) throw NOT_PLAIN;
    const root = this.block(0);
    while (this.take('...')) this.nextLine();
    if (this.at < this.text.length) throw NOT_PLAIN;
    return root;
  }

  private take(marker: string): boolean {
    if (this.indent !== -1 || !this.text.startsWith(marker, this.at)) return false;
    this.at += marker.length;
    return true;
  }

  /** Moves past a match, if there is one. */
  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private skipSpaces(): void {
    while (this.text[this.at] === ' ') this.at++;
  }

  private toContent(): void {
    this.skip(NEXT_CONTENT);
    this.lineStart = this.at;
    this.skipSpaces();
    const isEnd =
      this.at === this.text.length ||
      (this.at === this.lineStart && MARKER.test(this.text.slice(this.at, this.at + 4)));
    this.indent = isEnd ? -1 : this.at - this.lineStart;
  }

  private nextLine(): void {
    if (!this.skip(LINE_END)) throw NOT_PLAIN;
    this.toContent();
  }

  private isDash(): boolean {
    return this.text[this.at] === '-' && ' \r\n'.includes(this.text.charAt(this.at + 1));
  }

  private block(depth: number): YamlNode {
    if (depth > DEEPEST) throw NOT_PLAIN;
    const column = this.at - this.lineStart;
    const node = this.isDash() ? this.list(column, depth) : this.map(column, depth);
    if (this.indent > column) throw NOT_PLAIN;
    return node;
  }

  private list(column: number, depth: number): YamlList {
    const list: YamlList = { kind: 'list', start: this.at, end: 0, flow: false, items: [] };
    do {
      this.at++;
      this.skipSpaces();
      KEY.lastIndex = this.at;
      const item = KEY.test(this.text) ? this.block(depth + 1) : this.lineValue();
      list.items.push(item);
      list.end = item.end;
    } while (this.indent === column && this.isDash());
    return list;
  }

  private map(column: number, depth: number): YamlMap {
    const map: YamlMap = {
      kind: 'map',
      start: this.at,
      end: 0,
      flow: false,
      entries: new Map<string, YamlEntry>(),
      shadowed: [],
    };
    do {
      const key = this.key();
      const value = this.valueAfterColon(column, depth);
      const earlier = map.entries.get(key.text);
      if (earlier) map.shadowed.push(earlier);
      map.entries.set(key.text, { key, value });
      map.end = value.end;
    } while (this.indent === column);
    return map;
  }

  private valueAfterColon(column: number, depth: number): YamlNode {
    const colonEnd = this.at;
    this.skipSpaces();
    const start = this.at;
    if (this.text[start] === '|') return this.literal(column);
    if (!'#\r\n'.includes(this.text.charAt(start))) return this.lineValue();
    this.at = colonEnd;
    this.nextLine();
    const isNested = this.indent > column || (this.indent === column && this.isDash());
    return isNested ? this.block(depth + 1) : { kind: 'null', start, end: start };
  }

  private literal(column: number): YamlScalar {
    const start = (LITERAL.lastIndex = this.at);
    const [written = '', indent = ''] = LITERAL.exec(this.text) ?? [];
    const end = (this.at += written.length);
    const next = /^\n*( *)/.exec(this.text.slice(end, end + 200))?.[1] ?? '';
    if (indent.length <= column || next.length > column) throw NOT_PLAIN;
    this.toContent();
    const text = written.slice(1).replaceAll(`\n${indent}`, '\n').slice(1);
    return { kind: 'scalar', start, end, text, style: 'block', tag: undefined };
  }

  private lineValue(): YamlNode {
    const value = this.shortValue(PLAIN, 0);
    this.nextLine();
    return value;
  }

  private shortValue(plain: RegExp, depth: number): YamlNode {
    if (depth > DEEPEST) throw NOT_PLAIN;
    const opening = this.text[this.at];
    return opening === '[' ? this.flowList(depth) : opening === '{' ? this.flowMap(depth) : this.scalar(plain);
  }

  /** Brackets on one line, with commas between what they hold. */
  private inBrackets<T>(closing: string, read: () => T): { start: number; end: number; members: T[] } {
    const start = this.at++;
    const members: T[] = [];
    this.skipSpaces();
    while (this.text[this.at] !== closing) {
      if (members.length > 0 && this.text[this.at++] !== ',') throw NOT_PLAIN;
      this.skipSpaces();
      members.push(read());
      this.skipSpaces();
    }
    return { start, end: ++this.at, members };
  }

  private flowList(depth: number): YamlList {
    const { start, end, members } = this.inBrackets(']', () => this.shortValue(PLAIN_IN_BRACKETS, depth + 1));
    return { kind: 'list', start, end, flow: true, items: members };
  }

  private flowMap(depth: number): YamlMap {
    const { start, end, members } = this.inBrackets('}', (): [string, YamlEntry] => {
      const key = this.key();
      this.skipSpaces();
      return [key.text, { key, value: this.shortValue(PLAIN_IN_BRACKETS, depth + 1) }];
    });
    const entries = new Map(members);
    if (entries.size < members.length) throw NOT_PLAIN;
    return { kind: 'map', start, end, flow: true, entries, shadowed: [] };
  }

  /** Moves past its colon too. */
  private key(): YamlScalar {
    const key = this.scalar(KEY);
    if (key.kind === 'null' || key.end - key.start > LONGEST_KEY || !this.skip(COLON)) throw NOT_PLAIN;
    return key;
  }

  private scalar(plain: RegExp): YamlScalar | (YamlNode & { kind: 'null' }) {
    const start = this.at;
    const isPlain = this.skip(plain);
    if (!isPlain && !this.skip(QUOTED)) throw NOT_PLAIN;
    const end = this.at;
    const written = this.text.slice(start, end);
    if (isPlain && NULL_WORDS.has(written)) return { kind: 'null', start, end };
    const style = isPlain ? 'plain' : written.startsWith('"') ? 'double' : 'single';
    const text = isPlain ? written : style === 'double' ? (JSON.parse(written) as string) : written.slice(1, -1);
    return { kind: 'scalar', start, end, text, style, tag: undefined };
  }
}
