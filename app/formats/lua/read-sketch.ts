import type { Access, Assignment, Call, Expression, FunctionBody, Sketch, Variable } from './sketch.ts';
import { type Token, TokenStream } from './sketch-tokens.ts';

const UNKNOWN: Expression = { kind: 'unknown' };
const PLAIN: Expression = { kind: 'plain' };
const UNARY = ['not', '-', '#', '~'];
const BINARY = '+ - * / // % ^ .. == ~= < <= > >= & | ~ << >>'.split(' ');

/** Never fails: what makes no sense is skipped, and what is left open ends where it cannot go on. */
export function readSketch(source: string): Sketch {
  const reader = new SketchReader(source);
  try {
    reader.script();
  } catch (error) {
    // Of a script that is nested too deeply, the part before that still serves.
    if (!(error instanceof RangeError)) throw error;
  }
  return reader.sketch;
}

class SketchReader {
  readonly sketch: Sketch = { accesses: [], calls: [], bodies: [], strings: [] };
  private readonly tokens: TokenStream;
  private readonly globals = new Map<string, Variable>();
  private readonly scopes: Map<string, Variable>[] = [];
  private enclosing?: FunctionBody;

  constructor(private readonly source: string) {
    this.tokens = new TokenStream(source);
  }

  script(): void {
    this.scopes.push(new Map());
    while (this.tokens.next) this.statement();
  }

  /** Where the next token begins. */
  private get offset(): number {
    return this.tokens.next?.start ?? this.source.length;
  }

  /** Reads up to the word that closes the block, and leaves that. */
  private block(declare?: () => void): void {
    this.scopes.push(new Map());
    declare?.();
    while (this.tokens.next && !this.tokens.isAt('end', 'else', 'elseif', 'until')) this.statement();
    this.scopes.pop();
  }

  private statement(): void {
    const { tokens } = this;
    const comment = tokens.next?.comment;
    // Conditions need no case: they are read as statements, which finds their calls and accesses as well.
    if (tokens.next?.kind === 'name' || tokens.isAt('(')) this.assignmentOrCall(comment);
    else if (tokens.takeIf('local')) this.local(comment);
    else if (tokens.takeIf('function')) this.namedFunction(comment);
    else if (tokens.takeIf('for')) this.loop();
    else if (tokens.takeIf('return')) this.result();
    else if (tokens.takeIf('then', 'do', 'repeat')) {
      this.block();
      if (tokens.takeIf('else')) this.block();
      tokens.takeIf('end', 'elseif', 'until');
    } else tokens.take();
  }

  private local(comment?: string): void {
    const isFunction = this.tokens.takeIf('function');
    const names = this.names();
    if (isFunction && names[0]) {
      const variable = this.declare(names[0].text);
      variable.assignments.push({ span: names[0], value: this.functionBody(), comment });
      return;
    }
    const values = this.tokens.takeIf('=') ? this.list(() => this.expression()) : [];
    names.forEach((name, index) => this.declare(name.text, { span: name, value: values[index], comment }));
  }

  private namedFunction(comment?: string): void {
    const name = this.tokens.takeKind('name');
    let target = name ? this.variable(name.text) : UNKNOWN;
    while (this.tokens.isAt('.', ':')) target = this.access(target);
    if (!this.tokens.isAt('(')) return;
    const value = this.functionBody(target.kind === 'access' && target.hasColon ? target.owner : undefined);
    if (name) assign(target, { span: name, value, comment });
  }

  private loop(): void {
    const names = this.names();
    const [source] = this.tokens.takeIf('in', '=') ? this.list(() => this.expression()) : [];
    if (!this.tokens.takeIf('do')) return;
    const values = [undefined, source?.kind === 'item' ? source : undefined];
    this.block(() => names.forEach((name, index) => this.declare(name.text, { span: name, value: values[index] })));
    this.tokens.takeIf('end');
  }

  private result(): void {
    const value = this.expression();
    // The last line is the script's own, even if a function above it lacks its `end`.
    if (this.enclosing && this.tokens.next) this.enclosing.results.push(value);
    else this.sketch.exported = value;
  }

  private assignmentOrCall(comment?: string): void {
    const targets = this.list(() => ({ span: { start: this.offset, end: this.offset }, target: this.chain() }));
    if (!this.tokens.takeIf('=')) return;
    const values = this.list(() => this.expression());
    targets.forEach(({ span, target }, index) => assign(target, { span, value: values[index], comment }));
  }

  private list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.tokens.takeIf(',')) items.push(read());
    return items;
  }

  private names(): Token[] {
    return this.list(() => this.tokens.takeKind('name') ?? []).flat();
  }

  /** `a and b or c` is b or c. */
  private expression(): Expression {
    const options: Expression[] = [];
    do {
      let option = this.operation();
      while (this.tokens.takeIf('and')) option = this.operation();
      options.push(option);
    } while (this.tokens.takeIf('or'));
    return options.length > 1 ? { kind: 'either', options } : (options[0] ?? UNKNOWN);
  }

  private operation(): Expression {
    let value = this.tokens.isAt(...UNARY) ? PLAIN : this.operand();
    while (this.tokens.takeIf(...UNARY, ...BINARY)) {
      this.operand();
      value = PLAIN;
    }
    return value;
  }

  private operand(): Expression {
    const { tokens } = this;
    if (this.string() ?? tokens.takeKind('number') ?? tokens.takeIf('true', 'false')) return PLAIN;
    if (tokens.takeIf('nil', '...')) return UNKNOWN;
    if (tokens.isAt('{')) return this.table();
    // With a name, it is the next statement, after an expression that was left unfinished.
    if (tokens.afterNext?.text === '(' && tokens.takeIf('function')) return this.functionBody();
    return this.chain();
  }

  private string(): Token | undefined {
    const token = this.tokens.takeKind('string');
    if (token) this.sketch.strings.push(token);
    return token;
  }

  private chain(): Expression {
    const { tokens } = this;
    const name = tokens.takeKind('name');
    if (!name && !tokens.isAt('(')) return UNKNOWN;
    let value = name ? this.variable(name.text) : this.bracketed(')');
    for (;;) {
      if (tokens.isAt('.', ':')) value = this.access(value);
      else if (tokens.isAt('(', '{') || tokens.next?.kind === 'string') value = this.call(value);
      else if (tokens.isAt('[')) {
        this.bracketed(']');
        value = { kind: 'item', list: value };
      } else return value;
    }
  }

  private bracketed(closing: string): Expression {
    this.tokens.take();
    const value = this.expression();
    this.tokens.takeIf(closing);
    return value;
  }

  private access(owner: Expression): Access {
    const { tokens } = this;
    const { text, end = 0 } = tokens.take() ?? {};
    // A keyword that touches the dot is the start of a name, as "in" is of "inTransport".
    const isName =
      tokens.next?.kind === 'name'
        ? !tokens.next.startsLine
        : tokens.next?.kind === 'keyword' && tokens.next.start === end;
    const name = isName ? tokens.take() : undefined;
    const span = { start: name?.start ?? end, end: name?.end ?? end };
    const access: Access = { kind: 'access', owner, name: name?.text ?? '', span, hasColon: text === ':' };
    this.sketch.accesses.push(access);
    return access;
  }

  private call(callee: Expression): Expression {
    const { tokens } = this;
    const first = tokens.isAt('(') ? tokens.afterNext : tokens.next;
    const argument = tokens.isAt('(')
      ? this.callArguments(callee)
      : tokens.isAt('{')
        ? this.table()
        : void this.string();
    const name = callee.kind === 'variable' ? callee.name : '';
    if (name === 'require' && first?.kind === 'string') return { kind: 'require', module: first.text.slice(1, -1) };
    // An iterator stands for the items that it gives to a loop.
    if (argument && ['ipairs', 'pairs'].includes(name)) return { kind: 'item', list: argument };
    return { kind: 'call', callee };
  }

  /** Gives the first. */
  private callArguments(callee: Expression): Expression {
    const { tokens } = this;
    const call: Call = { callee, start: this.offset + 1, end: this.source.length, commas: [] };
    this.sketch.calls.push(call);
    tokens.take();
    const first = this.expression();
    while (this.continuesList()) {
      if (tokens.isAt(',')) call.commas.push(this.offset);
      if (tokens.takeIf(',') ?? !this.skipStray()) this.expression();
    }
    call.end = this.offset;
    tokens.takeIf(')');
    return first;
  }

  /** After an argument: a comma, or a slip in the middle of a line, which should not end the call. */
  private continuesList(): boolean {
    const { next } = this.tokens;
    if (!next || next.kind === 'keyword' || this.tokens.isAt(')', '}', ']', ';')) return false;
    return next.text === ',' || !next.startsLine;
  }

  private skipStray(): boolean {
    return !this.tokens.isAt('(', '{') && this.tokens.takeKind('symbol') !== undefined;
  }

  private table(): Expression {
    const { tokens } = this;
    const fields = new Map<string, Assignment>();
    tokens.take();
    do {
      const key = tokens.afterNext?.text === '=' ? tokens.takeKind('name') : undefined;
      if (tokens.isAt('[')) this.bracketed(']');
      tokens.takeIf('=');
      const value = this.expression();
      if (key) fields.set(key.text, { span: key, value, comment: key.comment });
    } while (tokens.takeIf(',', ';'));
    tokens.takeIf('}');
    return { kind: 'table', fields };
  }

  /** `self` is the table of a function that is declared with a colon. */
  private functionBody(self?: Expression): FunctionBody {
    const { tokens, enclosing } = this;
    const span = { start: this.offset, end: this.source.length };
    this.sketch.bodies.push(span);
    tokens.takeIf('(');
    const names = this.list(() => tokens.takeKind('name') ?? tokens.takeIf('...') ?? []).flat();
    tokens.takeIf(')');
    const parameters = names.map(({ text }) => text);
    const body: FunctionBody = { kind: 'function', parameters, isMethod: self !== undefined, results: [] };
    this.enclosing = body;
    this.block(() => {
      if (self?.kind === 'variable') this.scopes.at(-1)?.set('self', self);
      names.forEach((name, position) =>
        this.declare(name.text, { span: name, value: { kind: 'parameter', of: body, position } }),
      );
    });
    this.enclosing = enclosing;
    span.end = this.offset;
    tokens.takeIf('end');
    return body;
  }

  private declare(name: string, first?: Assignment, scope = this.scopes.at(-1)): Variable {
    const variable: Variable = { kind: 'variable', name, assignments: first ? [first] : [], fields: new Map() };
    scope?.set(name, variable);
    return variable;
  }

  private variable(name: string): Variable {
    const scope = this.scopes.findLast((names) => names.has(name)) ?? this.globals;
    return scope.get(name) ?? this.declare(name, undefined, this.globals);
  }
}

function assign(target: Expression, assignment: Assignment): void {
  if (target.kind === 'variable') target.assignments.push(assignment);
  if (target.kind !== 'access' || target.owner.kind !== 'variable' || target.name === '') return;
  if (assignment.value?.kind === 'function') assignment.value.storedAs = target;
  if (assignment.value?.kind === 'function' || !target.owner.fields.has(target.name))
    target.owner.fields.set(target.name, { ...assignment, span: target.span });
}
