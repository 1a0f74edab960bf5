import type { Span } from '../../pure/line-index.ts';
import type { FormatError } from '../format-error.ts';

interface NodeOf<Kind extends string> extends Span {
  kind: Kind;
  parent?: Node;
}

/** One object stands for all uses of a local, or of a global within one script. */
export interface Variable {
  name: string;
  /** Absent for a global. */
  declaration?: Name;
  reads: Name[];
  /** Where it is assigned to, apart from its declaration. */
  writes: Name[];
}

export interface Name extends NodeOf<'name'> {
  variable: Variable;
}

export type NilLiteral = NodeOf<'nil'>;

export interface BooleanLiteral extends NodeOf<'boolean'> {
  value: boolean;
}

export interface NumberLiteral extends NodeOf<'number'> {
  value: number;
}

export interface StringLiteral extends NodeOf<'string'> {
  /** What stands between the quotes, with its escapes as they are written. */
  value: string;
}

/** A key without quotes, as in `a.key` and `{ key = 1 }`. It is empty where none is typed yet. */
export interface Word extends NodeOf<'word'> {
  value: string;
}

/** `owner.key`, `owner:key` or `owner[key]`. */
export interface Index extends NodeOf<'index'> {
  owner: Expression;
  operator: '.' | ':' | '[';
  key: Expression;
}

export interface Call extends NodeOf<'call'> {
  callee: Expression;
  args: Expression[];
  /** What lies between its parentheses. Without a closing one, it reaches to what cannot be an argument. */
  inside?: Span & { commas: number[] };
}

export interface FunctionNode extends NodeOf<'function'> {
  /** With `self` first, if it is declared with a colon. */
  parameters: Name[];
  hasColon: boolean;
  hasDots: boolean;
  body: Block;
  /** Its own, and not those of functions within it. */
  returns: Return[];
}

export interface Table extends NodeOf<'table'> {
  fields: Field[];
}

export interface Field extends NodeOf<'field'> {
  /** Absent for an item of a list. */
  key?: Expression;
  value: Expression;
}

export interface Binary extends NodeOf<'binary'> {
  operator: string;
  left: Expression;
  right: Expression;
}

export interface Unary extends NodeOf<'unary'> {
  operator: string;
  operand: Expression;
}

export interface Parentheses extends NodeOf<'parentheses'> {
  inner: Expression;
}

export type Expression =
  | NilLiteral
  | BooleanLiteral
  | NumberLiteral
  | StringLiteral
  | Word
  | Name
  | Index
  | Call
  | FunctionNode
  | Table
  | Binary
  | Unary
  | Parentheses
  | NodeOf<'dots'>
  /** Stands where an expression should be, in a script that does not parse. */
  | NodeOf<'missing'>;

/** Also `function a.b() end`, and with `isLocal`, any `local` statement. */
export interface Assignment extends NodeOf<'assignment'> {
  isLocal: boolean;
  targets: Expression[];
  values: Expression[];
}

export interface If extends NodeOf<'if'> {
  clauses: Clause[];
}

export interface Clause extends NodeOf<'clause'> {
  /** Absent for `else`. */
  condition?: Expression;
  body: Block;
}

export interface ConditionalLoop extends NodeOf<'while' | 'repeat'> {
  condition: Expression;
  body: Block;
}

/** `for name = first, last, step`, or `for names in values`. */
export interface For extends NodeOf<'for'> {
  isNumeric: boolean;
  names: Name[];
  values: Expression[];
  body: Block;
}

export interface Return extends NodeOf<'return'> {
  values: Expression[];
}

export interface Jump extends NodeOf<'goto' | 'label' | 'break'> {
  label: string;
}

export interface Block extends NodeOf<'block'> {
  statements: Statement[];
}

/** An expression that is no call stands here only in a script that does not parse. A block is `do … end`. */
export type Statement = Assignment | If | ConditionalLoop | For | Return | Jump | Block | Expression;

export type Node = Statement | Clause | Field;

/** A script, or what can be made out of one that is still being typed. */
export interface LuaTree {
  text: string;
  body: Block;
  /** Every node, in the order of the text, parents first. */
  nodes: Node[];
  globals: Map<string, Variable>;
  /** What its last line returns. */
  exported?: Expression;
  /** The first reason for which Lua would refuse it. */
  error?: FormatError;
}
