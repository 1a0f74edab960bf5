import { quote } from '../../pure/wording.ts';
import { FormatError } from '../format-error.ts';
import { LIMITS } from '../limits.ts';
import { Scopes } from './scopes.ts';
import { syntaxError } from './syntax-errors.ts';
import { KEYWORDS, type Token, TokenStream, numberValue, stringValue } from './tokens.ts';
import type { Call, Expression, Field, FunctionNode, Index, Table, Word } from './tree.ts';

const LOOSEST_FIRST = ['or', 'and', '< > <= >= ~= ==', '|', '~', '&', '<< >>', '..', '+ -', '* / // %', '', '^'];
const PRECEDENCE = new Map(
  LOOSEST_FIRST.flatMap((operators, index) => operators.split(' ').map((operator) => [operator, index + 1] as const)),
);
const UNARY_PRECEDENCE = LOOSEST_FIRST.indexOf('') + 1;
const UNARY = new Set(['not', '-', '#', '~']);
const RIGHT_ASSOCIATIVE = new Set(['..', '^']);
const KEYWORDS_OF_EXPRESSIONS = new Set(['and', 'or', 'not', 'nil', 'true', 'false']);

/** The half of the parser that reads expressions. It never fails: it notes the first error, and goes on as best it can. */
export abstract class ExpressionParser {
  error?: FormatError;
  readonly scopes = new Scopes();
  protected readonly tokens: TokenStream;
  protected takesDots = true;
  private nesting = 0;

  constructor(protected readonly text: string) {
    this.tokens = new TokenStream(text);
  }

  /** Reads from the parameters to the `end`. */
  protected abstract functionBody(start: number): FunctionNode;

  protected fail(offset: number, reason: string): void {
    this.error ??= syntaxError(this.text, offset, reason);
  }

  protected expected(what: string): void {
    const { type, start, flaw } = this.tokens.next;
    const where = type === '<end>' ? 'at the end' : `before ${quote(this.textOf(this.tokens.next))}`;
    if (!this.error) this.fail(start, flaw ?? `${what} was expected ${where}`);
  }

  protected textOf({ start, end }: Token): string {
    return this.text.slice(start, end);
  }

  protected isAt(type: string): boolean {
    return this.tokens.next.type === type;
  }

  protected take(): Token {
    const token = this.tokens.take();
    if (token.flaw) this.fail(token.start, token.flaw);
    return token;
  }

  protected takeIf(type: string): Token | undefined {
    return this.isAt(type) ? this.take() : undefined;
  }

  protected expect(type: string): Token | undefined {
    if (!this.isAt(type)) this.expected(type === '<name>' ? 'a name' : quote(type));
    return this.takeIf(type);
  }

  /** Lua has the same limit. The part of the script before it still serves. */
  protected descend(): void {
    if (++this.nesting <= LIMITS.nesting) return;
    this.error ??= new FormatError('The script is nested too deeply to read.', 'Split it into functions.');
    this.tokens.skipToEnd();
  }

  protected ascend(): void {
    this.nesting--;
  }

  protected expressions(): Expression[] {
    const list = [this.expression()];
    while (this.takeIf(',')) list.push(this.expression());
    return list;
  }

  /** Reads on for as long as operators bind more tightly than `floor`. */
  protected expression(floor = 0): Expression {
    this.descend();
    const { tokens } = this;
    const { start } = tokens.next;
    let left: Expression;
    if (UNARY.has(tokens.next.type)) {
      const operator = this.take().type;
      const operand = this.expression(UNARY_PRECEDENCE);
      left = { kind: 'unary', start, end: operand.end, parent: undefined, operator, operand };
    } else left = this.operand();
    for (let precedence; (precedence = PRECEDENCE.get(tokens.next.type) ?? 0) > floor;) {
      const operator = this.take().type;
      const right = this.expression(precedence - Number(RIGHT_ASSOCIATIVE.has(operator)));
      left = { kind: 'binary', start, end: right.end, parent: undefined, operator, left, right };
    }
    this.ascend();
    return left;
  }

  private operand(): Expression {
    const { type, start, end } = this.tokens.next;
    switch (type) {
      case '<name>':
      case '(':
        return this.chain();
      case '{':
        return this.table();
      case '<string>':
        return { kind: 'string', start, end, parent: undefined, value: stringValue(this.textOf(this.take())) };
      case '<number>':
        return { kind: 'number', start, end, parent: undefined, value: numberValue(this.textOf(this.take())) };
      case 'true':
      case 'false':
        return { kind: 'boolean', start, end, parent: undefined, value: this.take().type === 'true' };
      case 'nil':
        this.take();
        return { kind: 'nil', start, end };
      case '...':
        if (!this.takesDots) this.fail(start, '"..." is used in a function that has none among its parameters');
        this.take();
        return { kind: 'dots', start, end };
      default:
        if (type === 'function' && !this.isAtStatement()) return this.functionBody(this.take().start);
        this.expected('a value');
        return { kind: 'missing', start: this.tokens.takenEnd, end: this.tokens.takenEnd };
    }
  }

  /** A variable or parentheses, with all the fields and calls after it. */
  protected chain(): Expression {
    const first = this.take();
    let chain: Expression;
    if (first.type === '(') {
      const inner = this.expression();
      this.expect(')');
      chain = { kind: 'parentheses', start: first.start, end: this.tokens.takenEnd, parent: undefined, inner };
    } else chain = this.scopes.use(this.textOf(first), first);

    for (;;) {
      const { type } = this.tokens.next;
      if (type === '(' || type === '{' || type === '<string>') chain = this.call(chain);
      else if (chain.kind === 'index' && chain.operator === ':') return (this.expected('"("'), chain);
      else if (type === '.' || type === ':' || type === '[') chain = this.index(chain, type);
      else return chain;
    }
  }

  protected index(owner: Expression, operator: Index['operator']): Index {
    this.take();
    const key = operator === '[' ? this.expression() : this.word();
    if (operator === '[') this.expect(']');
    return { kind: 'index', start: owner.start, end: this.tokens.takenEnd, parent: undefined, owner, operator, key };
  }

  private word(): Word {
    const { next, takenEnd } = this.tokens;
    // On the way to `unit.inTransport`, one types `unit.in`.
    const isHalfTyped = KEYWORDS.has(next.type) && next.start === takenEnd;
    const token = this.expect('<name>') ?? (isHalfTyped ? this.take() : undefined);
    const { start, end } = token ?? { start: takenEnd, end: takenEnd };
    return { kind: 'word', start, end, parent: undefined, value: this.text.slice(start, end) };
  }

  private call(callee: Expression): Call {
    const call: Call = { kind: 'call', start: callee.start, end: 0, parent: undefined, callee, args: [] };
    if (!this.takeIf('(')) call.args.push(this.operand());
    else {
      const { takenEnd: start } = this.tokens;
      const commas: number[] = [];
      for (let isMore = !this.isAt(')'); isMore;) {
        call.args.push(this.expression());
        this.skipToComma(')');
        isMore = this.isAt(',');
        if (isMore) commas.push(this.take().start);
      }
      call.inside = { start, end: this.tokens.next.start, commas };
      this.expect(')');
    }
    call.end = this.tokens.takenEnd;
    return call;
  }

  private table(): Table {
    const { start } = this.take();
    const fields: Field[] = [];
    while (!this.isAt('}')) {
      fields.push(this.field());
      this.skipToComma('}');
      if (!(this.takeIf(',') ?? this.takeIf(';'))) break;
    }
    this.expect('}');
    return { kind: 'table', start, end: this.tokens.takenEnd, parent: undefined, fields };
  }

  private field(): Field {
    const { start } = this.tokens.next;
    let key: Expression | undefined;
    if (this.isAt('<name>') && this.tokens.afterNext.type === '=') key = this.word();
    else if (this.takeIf('[')) {
      key = this.expression();
      this.expect(']');
    }
    if (key) this.expect('=');
    const value = this.expression();
    return { kind: 'field', start, end: value.end, parent: undefined, key, value };
  }

  /** Passes over what makes no sense after an item of a list, such as `!= b`. A name may well start the next statement. */
  private skipToComma(closing: string): void {
    while (!this.isAt(',') && !this.isAt(closing) && !this.isAt(';')) {
      this.expected(`"," or ${quote(closing)}`);
      if (this.isAtStatement() || ['<name>', '<end>', ')', '}'].includes(this.tokens.next.type)) return;
      this.take();
      if (this.isAt('<name>')) this.chain();
    }
  }

  private isAtStatement(): boolean {
    const { next, afterNext } = this.tokens;
    if (next.type === 'function') return afterNext.type !== '(';
    return KEYWORDS.has(next.type) && !KEYWORDS_OF_EXPRESSIONS.has(next.type);
  }
}
