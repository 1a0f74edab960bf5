import { sourcesOf } from '../../formats/lua/sources.ts';
import type {
  Binary,
  Call,
  Expression,
  For,
  FunctionNode,
  Index,
  LuaTree,
  Name,
  Variable,
} from '../../formats/lua/tree.ts';
import { argumentsOf, isCallOf, literalText } from '../../formats/lua/walk.ts';
import { INSTANCE } from '../../games/script-guide.ts';
import { CircularMemo } from '../../support/circular-memo.ts';
import { memoizedByAll } from '../../support/memo.ts';
import type { BaseGame } from '../base/base-game.ts';
import { byOwner, fieldOf, itemsOf, keysOf, mayBeOverloaded, parentsOf, unlessReshaped } from './fields.ts';
import { UNFOLLOWED, flowOf } from './flow.ts';
import { type GameTypes, gameTypesOf } from './game-types.ts';
import { needsOf } from './needs.ts';
import { parameterType } from './parameters.ts';
import { Program } from './program.ts';
import type { Types, UsesByOwner } from './questions.ts';
import { rolesOf } from './roles.ts';
import { STANDARD_GLOBALS } from './standard-library.ts';
import {
  BOOLEAN,
  type GameFunction,
  NIL,
  NUMBER,
  STRING,
  type Type,
  UNKNOWN,
  type Value,
  each,
  isOwnTable,
  isPlain,
  isUncertain,
  truthy,
  union,
} from './type.ts';

export const COMPARISONS = ['==', '~=', '<', '<=', '>', '>='];
const FALSE: Type = [{ kind: 'boolean', value: false }];

/** What to take a variable for, given what could be worked out. */
export type Assumption = (variable: Variable, inferred: Type) => Type;

/**
 * Works out what the expressions of a mod's scripts may be, from where their values come from. Conditions narrow
 * nothing, and a field may be anything that it is ever given. Only what is asked for is worked out.
 */
export class Inference implements Types {
  private readonly memo = new CircularMemo();
  private readonly ofCompound = this.memo.of(UNKNOWN, (expression: Expression) => this.infer(expression));
  private readonly ofVariable = this.memo.of(UNKNOWN, (variable: Variable) =>
    this.assume(variable, this.givenTo(variable)),
  );
  private readonly bound = this.memo.of(UNKNOWN, (name: Name) => unlessReshaped(name.variable, this.boundTo(name)));
  private readonly fields = this.byTwo((owner: Value, name: string) => fieldOf(this, owner, name));
  private readonly returned = this.byTwo((callee: FunctionNode, position: number) => this.returnedBy(callee, position));
  readonly itemsOf: Types['itemsOf'] = this.memo.of(UNKNOWN, (owner) => itemsOf(this, owner));
  readonly parentsOf: Types['parentsOf'] = this.memo.of(UNKNOWN, (table) => parentsOf(this, table));
  private readonly owned = this.memo.of(undefined, (uses: readonly Index[]): UsesByOwner | undefined =>
    byOwner(this, uses),
  );
  readonly flowOf: Types['flowOf'] = this.memo.of(UNFOLLOWED, (origin) => flowOf(this, origin));
  readonly needsOf: Types['needsOf'] = this.memo.of([], (parameter) => needsOf(this, parameter));

  constructor(
    readonly program: Program,
    readonly game: GameTypes,
    private readonly assume: Assumption = (_, inferred) => inferred,
  ) {}

  typeOf(expression: Expression): Type {
    switch (expression.kind) {
      case 'nil':
        return NIL;
      case 'boolean':
      case 'number':
      case 'string':
      case 'table':
      case 'function':
        return [expression];
      case 'name': {
        const { variable } = expression;
        if (variable.declaration && variable.writes.length > 0) return this.ofCompound(expression);
        return this.ofVariable(variable.declaration ? variable : (this.program.sameAs(variable)[0] ?? variable));
      }
      default:
        return this.ofCompound(expression);
    }
  }

  fieldOf(owner: Value, name: string): Type {
    return owner.kind === 'unknown' ? UNKNOWN : this.fields(owner, name);
  }

  /** The owner of one use may depend on another use of the same key, so a circle gets what is known by then. */
  byOwner(uses: readonly Index[]): UsesByOwner {
    return this.owned(uses) ?? byOwner(this, uses);
  }

  valueAt(list: readonly Expression[], position: number): Type {
    const [given, last] = [list[position], list.at(-1)];
    if (given) return this.typeOf(given);
    if (last?.kind === 'call') return this.resultOf(last, position - list.length + 1);
    return last?.kind === 'dots' ? UNKNOWN : NIL;
  }

  resultOf(call: Call, position: number): Type {
    const { callee, args } = call;
    if (isCallOf(call, 'require')) return position === 0 ? this.ofModule(literalText(args[0])) : NIL;
    if (isCallOf(call, 'setmetatable'))
      return position === 0 ? each(this.valueAt(args, 0), (table) => (isOwnTable(table) ? [table] : UNKNOWN)) : NIL;
    if (isCallOf(call, 'assert') && position === 0) return orUnknown(truthy(this.valueAt(args, 0)));
    return each(orUnknown(truthy(this.typeOf(callee))), (called) => {
      if (called.kind === 'gameFunction') return this.declaredResult(called, call, position) ?? UNKNOWN;
      if (called.kind !== 'function') return UNKNOWN;
      // What replaces a function of the game's gives what that gives, or something of another kind.
      const declared = rolesOf(this, called).flatMap((role) => {
        const result = this.declaredResult(role, call, position);
        return result && result !== NIL ? [result] : [];
      });
      if (declared.some((result) => result[0] === call)) return [call];
      const own = this.returned(called, position);
      const original = union(declared);
      const isNew = (value: Value): boolean =>
        isOwnTable(value) || (isPlain(value) && original.every((other) => isPlain(other) && other.kind !== value.kind));
      return declared.length > 0 ? union([original, own.filter(isNew)]) : own;
    });
  }

  private byTwo<First, Second>(compute: (first: First, second: Second) => Type): typeof compute {
    const memos = new Map<Second, (first: First) => Type>();
    return (first, second) => {
      let memo = memos.get(second);
      if (!memo) memos.set(second, (memo = this.memo.of(UNKNOWN, (key: First) => compute(key, second))));
      return memo(first);
    };
  }

  private declaredResult({ results }: GameFunction, call: Call, position: number): Type | undefined {
    const name = results && (results[position] ?? 'nil');
    if (name !== INSTANCE) return name === undefined ? undefined : this.game.named(name);
    return argumentsOf(call).length > 0 ? [call] : UNKNOWN;
  }

  private returnedBy({ returns, body }: FunctionNode, position: number): Type {
    const mayFallOffTheEnd = body.statements.at(-1)?.kind !== 'return';
    // One that only raises an error is there to be replaced.
    if (returns.length === 0 && isCallOf(body.statements.at(-1), 'error')) return UNKNOWN;
    return union([...returns.map(({ values }) => this.valueAt(values, position)), mayFallOffTheEnd ? NIL : []]);
  }

  private ofModule(module: string | undefined): Type {
    if (module === undefined) return UNKNOWN;
    const script = this.program.script(module);
    if (script) return script.tree.exported ? this.typeOf(script.tree.exported) : UNKNOWN;
    const ofGame = this.program.unread.has(module) ? undefined : this.game.module(module);
    return ofGame ? [ofGame] : (STANDARD_GLOBALS.get(module)?.type() ?? UNKNOWN);
  }

  private infer(expression: Expression): Type {
    switch (expression.kind) {
      case 'name':
        return this.ofRead(expression);
      case 'index':
        return this.ofIndex(expression);
      case 'call':
        return this.resultOf(expression, 0);
      case 'parentheses':
        return this.typeOf(expression.inner);
      case 'binary':
        return this.ofBinary(expression);
      case 'unary':
        if (expression.operator === 'not') return BOOLEAN;
        return expression.operator === '#' ? NUMBER : this.unlessOverloaded(NUMBER, expression.operand);
      default:
        return UNKNOWN;
    }
  }

  /** A field that is lacking has a finding of its own, so nothing more is made of it. */
  private ofIndex({ owner, key }: Index): Type {
    const name = literalText(key);
    const owners = truthy(this.typeOf(owner));
    return orUnknown(each(owners, (table) => (name === undefined ? this.itemsOf(table) : this.fieldOf(table, name))));
  }

  private ofBinary({ operator, left, right }: Binary): Type {
    if (COMPARISONS.includes(operator)) return BOOLEAN;
    if (operator === 'or') return union([truthy(this.typeOf(left)), this.typeOf(right)]);
    if (operator !== 'and') return this.unlessOverloaded(operator === '..' ? STRING : NUMBER, left, right);
    const first = this.typeOf(left);
    const mayBeFalse = isUncertain(first) || first.some(({ kind }) => kind === 'boolean');
    return union([this.typeOf(right), mayBeFalse ? FALSE : NIL]);
  }

  /** A mod with a class of vectors may add two and get a third. */
  private unlessOverloaded(result: Type, ...operands: Expression[]): Type {
    const mayBeTable = (operand: Expression): boolean =>
      this.typeOf(operand).some((value) => value.kind === 'unknown' || isOwnTable(value));
    return mayBeOverloaded(this.program) && operands.some(mayBeTable) ? UNKNOWN : result;
  }

  private ofRead(read: Name): Type {
    const { variable } = read;
    const sources = variable.declaration ? sourcesOf(read, variable.declaration) : [];
    return this.assume(variable, each(sources, this.bound));
  }

  private givenTo(variable: Variable): Type {
    const { declaration, name } = variable;
    if (declaration) return this.bound(declaration);
    const assigned = each(this.program.sameAs(variable), ({ writes }) => each(writes, this.bound));
    return union([STANDARD_GLOBALS.get(name)?.type() ?? (truthy(assigned).length > 0 ? NIL : UNKNOWN), assigned]);
  }

  private boundTo(name: Name): Type {
    const { parent } = name;
    if (parent?.kind === 'assignment') return this.valueAt(parent.values, parent.targets.indexOf(name));
    if (parent?.kind === 'function') return parameterType(this, parent, parent.parameters.indexOf(name));
    return parent?.kind === 'for' ? this.ofLoop(parent, parent.names.indexOf(name)) : UNKNOWN;
  }

  private ofLoop({ isNumeric, values: [source] }: For, position: number): Type {
    if (isNumeric || (position === 0 && isCallOf(source, 'ipairs'))) return NUMBER;
    if (position > 1 || !(isCallOf(source, 'ipairs') || isCallOf(source, 'pairs'))) return UNKNOWN;
    const tables = truthy(this.valueAt(source.args, 0));
    return orUnknown(truthy(each(tables, position === 0 ? keysOf : this.itemsOf)));
  }
}

/** Without the mod's other scripts, so that what follows from it lasts as long as the script does. */
export const typesOfScriptAlone = memoizedByAll(
  (tree: LuaTree, base: BaseGame): Types => new Inference(new Program([{ module: '', tree }]), gameTypesOf(base)),
);

function orUnknown(type: Type): Type {
  return type.length > 0 ? type : UNKNOWN;
}
