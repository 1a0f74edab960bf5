import { quote } from '../../pure/wording.ts';
import { ExpressionParser } from './parse-expressions.ts';
import type { Assignment, Block, Clause, Expression, For, FunctionNode, Name, Return, Statement } from './tree.ts';
import { isGlobal } from './walk.ts';

const BLOCK_ENDS = new Set(['end', 'else', 'elseif', 'until', '<end>']);

export class Parser extends ExpressionParser {
  /** The `return` that ends the text. It is the script's own even if a function above it lacks its `end`. */
  lastReturn?: Return;
  private returns: Return[] = [];

  script(): Block {
    const statements: Statement[] = [];
    this.statements(statements);
    while (!this.isAt('<end>')) {
      this.skipStray();
      this.statements(statements);
    }
    this.take();
    return { kind: 'block', start: 0, end: this.text.length, parent: undefined, statements };
  }

  private skipStray(): void {
    const token = this.take();
    if (!this.error) this.fail(token.start, `${quote(this.textOf(token))} does not belong here`);
  }

  /** Reads up to the word that closes a block, and leaves that. */
  private statements(statements: Statement[]): void {
    while (!BLOCK_ENDS.has(this.tokens.next.type)) {
      this.descend();
      const statement = this.statement();
      if (statement) statements.push(statement);
      this.ascend();
    }
  }

  /** `readLast` reads what follows the block and still sees its locals. */
  private block(locals: readonly Name[] = [], readLast?: () => void): Block {
    const { depth } = this.scopes;
    const { takenEnd: start } = this.tokens;
    const statements: Statement[] = [];
    this.scopes.declare(locals);
    this.statements(statements);
    const { start: end } = this.tokens.next;
    readLast?.();
    this.scopes.leave(depth);
    return { kind: 'block', start, end, parent: undefined, statements };
  }

  private blockToEnd(locals?: readonly Name[]): Block {
    const block = this.block(locals);
    this.expect('end');
    return block;
  }

  private statement(): Statement | undefined {
    const { tokens } = this;
    const { type, start, end } = tokens.next;
    switch (type) {
      case '<name>':
      case '(':
        return this.assignmentOrCall();
      case 'local':
        return this.local();
      case 'function':
        return this.namedFunction();
      case 'if':
        return { kind: 'if', start, clauses: this.clauses(), end: tokens.takenEnd, parent: undefined };
      case 'for':
        return this.forLoop();
      case 'while': {
        this.take();
        const condition = this.expression();
        this.expect('do');
        return { kind: 'while', start, condition, body: this.blockToEnd(), end: tokens.takenEnd };
      }
      case 'repeat': {
        this.take();
        let condition: Expression = { kind: 'missing', start: end, end };
        const body = this.block([], () => this.expect('until') && (condition = this.expression()));
        return { kind: 'repeat', start, body, condition, end: tokens.takenEnd };
      }
      case 'do':
        this.take();
        return { ...this.blockToEnd(), start, end: tokens.takenEnd };
      case 'return':
        return this.returnStatement();
      case 'break':
        return { kind: 'break', start, end, label: this.take().type };
      case 'goto':
      case '::': {
        this.take();
        const name = this.expect('<name>');
        if (type === '::') this.expect('::');
        return (
          name && { kind: type === '::' ? 'label' : 'goto', start, end: tokens.takenEnd, label: this.textOf(name) }
        );
      }
      default:
        if (!this.takeIf(';') && !this.isAt('<end>')) this.skipStray();
        return undefined;
    }
  }

  private assignment(start: number, isLocal: boolean, targets: Expression[], values: Expression[]): Assignment {
    return { kind: 'assignment', start, end: this.tokens.takenEnd, parent: undefined, isLocal, targets, values };
  }

  private assignmentOrCall(): Statement {
    const first = this.chain();
    if (!this.isAt('=') && !this.isAt(',')) {
      if (isGlobal(first, 'continue')) this.fail(first.start, 'there is no "continue"');
      if (first.kind !== 'call') this.expected('"="');
      return first;
    }
    const targets = [first];
    while (this.takeIf(',')) targets.push(this.expression());
    const unfit = targets.find(({ kind }) => kind !== 'name' && kind !== 'index');
    if (unfit) this.fail(unfit.start, 'only a variable or a field can be given a value');
    return this.assignment(first.start, false, targets, this.expect('=') ? this.expressions() : []);
  }

  private newLocal(): Name[] {
    const token = this.expect('<name>');
    return token ? [this.scopes.newLocal(this.textOf(token), token)] : [];
  }

  private newLocals(): Name[] {
    const names = this.newLocal();
    while (this.takeIf(',')) names.push(...this.newLocal());
    return names;
  }

  private local(): Assignment {
    const { start } = this.take();
    const keyword = this.takeIf('function');
    const names = keyword ? this.newLocal() : this.newLocals();
    const values = !keyword && this.takeIf('=') ? this.expressions() : [];
    this.scopes.declare(names);
    return this.assignment(start, true, names, keyword ? [this.functionBody(keyword.start)] : values);
  }

  private namedFunction(): Statement | undefined {
    const { start } = this.take();
    const name = this.expect('<name>');
    if (!name) return this.isAt('(') ? this.functionBody(start) : undefined;
    let target: Expression = this.scopes.use(this.textOf(name), name);
    while (this.isAt('.')) target = this.index(target, '.');
    const hasColon = this.isAt(':');
    if (hasColon) target = this.index(target, ':');
    if (!this.isAt('(')) return (this.expected('"("'), target);
    return this.assignment(start, false, [target], [this.functionBody(start, hasColon)]);
  }

  protected functionBody(start: number, hasColon = false): FunctionNode {
    const { takenEnd } = this.tokens;
    const parameters = hasColon ? [this.scopes.newLocal('self', { start: takenEnd, end: takenEnd })] : [];
    let hasDots = false;
    if (this.expect('(') && !this.isAt(')')) {
      do {
        hasDots = this.takeIf('...') !== undefined;
        if (!hasDots) parameters.push(...this.newLocal());
      } while (!hasDots && this.takeIf(','));
    }
    this.expect(')');

    const outer = { returns: this.returns, takesDots: this.takesDots };
    const returns: Return[] = (this.returns = []);
    this.takesDots = hasDots;
    const body = this.blockToEnd(parameters);
    ({ returns: this.returns, takesDots: this.takesDots } = outer);
    const { takenEnd: end } = this.tokens;
    return { kind: 'function', start, end, parent: undefined, parameters, hasColon, hasDots, body, returns };
  }

  private clauses(): Clause[] {
    const clauses: Clause[] = [];
    do {
      const { type, start } = this.take();
      const condition = type === 'else' ? undefined : this.expression();
      if (condition) this.expect('then');
      const body = this.block();
      clauses.push({ kind: 'clause', start, end: body.end, parent: undefined, condition, body });
    } while (clauses.at(-1)?.condition && (this.isAt('elseif') || this.isAt('else')));
    this.expect('end');
    return clauses;
  }

  private forLoop(): For {
    const { start } = this.take();
    const names = this.newLocals();
    const isNumeric = names.length === 1 && this.takeIf('=') !== undefined;
    const values = isNumeric || this.expect('in') ? this.expressions() : [];
    if (isNumeric && values.length < 2) this.expected('","');
    if (isNumeric && values[3]) this.fail(values[3].start, 'a counting loop takes a start, an end and a step at most');
    this.expect('do');
    const body = this.blockToEnd(names);
    return { kind: 'for', start, end: this.tokens.takenEnd, parent: undefined, isNumeric, names, values, body };
  }

  private returnStatement(): Return {
    const { tokens } = this;
    const { start } = this.take();
    const values = BLOCK_ENDS.has(tokens.next.type) || this.isAt(';') ? [] : this.expressions();
    const statement: Return = { kind: 'return', start, end: tokens.takenEnd, parent: undefined, values };
    this.takeIf(';');
    if (!BLOCK_ENDS.has(tokens.next.type)) this.fail(tokens.next.start, 'nothing may follow "return" in its block');
    if (this.isAt('<end>')) this.lastReturn = statement;
    else this.returns.push(statement);
    return statement;
  }
}
