import type { Span } from '../../pure/line-index.ts';

export interface Token extends Span {
  /** `<name>`, `<string>`, `<number>` or `<end>`. A keyword or a symbol is its own type. */
  type: string;
  /** Why Lua would refuse it. */
  flaw?: string;
}

export const KEYWORDS = new Set(
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);

const SPACE = /[ \t\r\n\f\v]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const WORD = /[A-Za-z_]\w*/y;
const LONG_OPENING = /\[=*\[/y;
/** As much as Lua takes for a number, before it asks whether that is one. */
const NUMERAL = /0x(?:p[-+]?|[\da-f.])*|\.?\d(?:e[-+]?|[\da-f.])*/iy;
const NUMBER = /^(?:0x(?:[\da-f]+\.?[\da-f]*|\.[\da-f]+)(?:p[-+]?\d+)?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)$/i;
const SYMBOL = /\.{2,3}|[=~<>]=|::|<<|>>|\/\/|[^]/uy;
const PLAIN_TEXT = /[^"'\\\r\n]*/y;
const ESCAPE =
  /\\(?:[abfnrtv\\"']|\r\n?|\n\r?|z[ \t\r\n\f\v]*|x[\dA-Fa-f]{2}|[01]\d\d|2[0-4]\d|25[0-5]|\d\d?(?!\d)|u\{0*(?:10|[\dA-Fa-f])?[\dA-Fa-f]{1,4}\})/y;

/** Splits any text, valid or not, and steps through it with a view of the next two tokens. */
export class TokenStream {
  next: Token;
  afterNext: Token;
  /** Where the token that was last taken ends. */
  takenEnd = 0;
  private at = 0;

  constructor(private readonly text: string) {
    this.next = this.scan();
    this.afterNext = this.scan();
  }

  take(): Token {
    const taken = this.next;
    this.takenEnd = taken.end;
    this.next = this.afterNext;
    this.afterNext = this.scan();
    return taken;
  }

  skipToEnd(): void {
    this.at = this.text.length;
    this.next = this.afterNext = this.scan();
  }

  /** Moves past the pattern, if it stands next. */
  private pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isThere = pattern.test(this.text);
    if (isThere) this.at = pattern.lastIndex;
    return isThere;
  }

  private token(type: string, start: number, flaw?: string): Token {
    return { type, start, end: this.at, flaw };
  }

  private scan(): Token {
    const { text } = this;
    while (this.pass(SPACE) && text.startsWith('--', this.at)) {
      const start = this.at;
      this.at += 2;
      if (!this.pass(LONG_OPENING)) this.pass(REST_OF_LINE);
      else if (!this.passLongText(start + 2)) return this.token('<end>', start, 'this comment is never closed');
    }
    const start = this.at;
    const first = text.charAt(start);
    if (first === '') return this.token('<end>', start);
    if (this.pass(WORD)) {
      const word = text.slice(start, this.at);
      return this.token(KEYWORDS.has(word) ? word : '<name>', start);
    }
    if (first === '"' || first === "'") return this.quoted(first);
    if (first === '[' && this.pass(LONG_OPENING))
      return this.token('<string>', start, this.passLongText(start) ? undefined : 'this text is never closed');
    if (this.pass(NUMERAL))
      return this.token('<number>', start, NUMBER.test(text.slice(start, this.at)) ? undefined : 'this is no number');
    this.pass(SYMBOL);
    return this.token(text.slice(start, this.at), start);
  }

  /** Moves past the brackets that match those just passed, or to the end if there are none. */
  private passLongText(opening: number): boolean {
    const closing = this.text.slice(opening, this.at).replaceAll('[', ']');
    const found = this.text.indexOf(closing, this.at);
    this.at = found < 0 ? this.text.length : found + closing.length;
    return found >= 0;
  }

  /** A quote that is left open ends with its line. */
  private quoted(mark: string): Token {
    const start = this.at++;
    let flaw: string | undefined;
    while (this.pass(PLAIN_TEXT)) {
      const character = this.text.charAt(this.at);
      if (!/["'\\]/.test(character)) return this.token('<string>', start, 'this text has no closing quote');
      if (this.pass(ESCAPE)) continue;
      this.at++;
      if (character === mark) break;
      if (character === '\\') flaw = 'this text has a backslash that starts no escape';
    }
    return this.token('<string>', start, flaw);
  }
}

export function stringValue(written: string): string {
  const opening = /^\[=*\[/.exec(written)?.[0].length ?? 1;
  const isClosed = written.length > opening && written.endsWith(opening > 1 ? ']' : written.charAt(0));
  return written.slice(opening, isClosed ? -opening : undefined);
}

export function numberValue(written: string): number {
  const [, whole, fraction = '', exponent = 0] = /^0x([\da-f]*)\.?([\da-f]*)(?:p(.*))?$/i.exec(written) ?? [];
  if (whole === undefined) return Number(written);
  return parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}
