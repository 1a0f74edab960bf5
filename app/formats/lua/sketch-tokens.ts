import type { Span } from '../../pure/line-index.ts';

export interface Token extends Span {
  kind: 'name' | 'keyword' | 'string' | 'number' | 'symbol';
  text: string;
  startsLine: boolean;
  /** The comment that fills the lines just above it. */
  comment?: string;
}

export const KEYWORDS = new Set(
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);

const TOKEN = new RegExp(
  [
    /(?<comment>--)?\[(?<level>=*)\[[^]*?(?:\]\k<level>\]|$)/,
    /--(?<remark>[^\n]*)/,
    /(?<quote>["'])(?:\\z\s*|\\[^]|(?!\k<quote>)[^\n])*\k<quote>?/,
    /(?<word>[A-Za-z_]\w*)/,
    /(?<number>\.?\d[\w.]*)/,
    /\.{2,3}|[=~<>]=|::|<<|>>|\/\/|\S/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Splits any text, valid or not. A quote that is left open ends with its line. */
export function* tokensOf(source: string): Generator<Token, undefined> {
  let previousEnd = 0;
  let remarks: string[] = [];
  for (const { 0: text, index: start, groups = {} } of source.matchAll(TOKEN)) {
    const { comment, level, remark, quote, word, number } = groups;
    const lineBreaks = source.slice(previousEnd, start).split('\n').length - 1;
    const startsLine = lineBreaks > 0 || previousEnd === 0;
    previousEnd = start + text.length;
    if (lineBreaks > 1) remarks = [];
    if (remark !== undefined && startsLine) remarks.push(remark.replace(/^-*/, '').trim());
    if (remark !== undefined || comment) continue;

    let kind: Token['kind'] = number ? 'number' : 'symbol';
    if (word) kind = KEYWORDS.has(word) ? 'keyword' : 'name';
    else if (quote ?? level !== undefined) kind = 'string';
    yield { kind, text, start, end: previousEnd, startsLine, comment: remarks.join(' ').trim() || undefined };
    remarks = [];
  }
}

/** Steps through tokens, with a view of the next two. */
export class TokenStream {
  next: Token | undefined;
  afterNext: Token | undefined;
  private readonly rest: Generator<Token, undefined>;

  constructor(source: string) {
    this.rest = tokensOf(source);
    this.next = this.rest.next().value;
    this.afterNext = this.rest.next().value;
  }

  isAt(...texts: string[]): boolean {
    return this.next !== undefined && texts.includes(this.next.text);
  }

  take(): Token | undefined {
    const taken = this.next;
    this.next = this.afterNext;
    this.afterNext = this.rest.next().value;
    return taken;
  }

  takeIf(...texts: string[]): Token | undefined {
    return this.isAt(...texts) ? this.take() : undefined;
  }

  takeKind(kind: Token['kind']): Token | undefined {
    return this.next?.kind === kind ? this.take() : undefined;
  }
}
