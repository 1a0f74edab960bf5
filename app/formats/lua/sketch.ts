import type { Span } from '../../pure/line-index.ts';
import type { LuaFunction } from './outline.ts';

/** A name that is given a value: a variable, or a key of a table. */
export interface Assignment {
  span: Span;
  value?: Expression;
  comment?: string;
}

export interface Variable {
  kind: 'variable';
  name: string;
  /** All that it is given, anywhere in the script. */
  assignments: Assignment[];
  /** What is stored in it by name. */
  fields: Map<string, Assignment>;
}

/** `owner.name` or `owner:name`. */
export interface Access {
  kind: 'access';
  owner: Expression;
  /** Empty if it is not typed yet. */
  name: string;
  span: Span;
  hasColon: boolean;
}

export interface FunctionBody extends LuaFunction {
  kind: 'function';
  results: Expression[];
  storedAs?: Access;
}

/** Where a value comes from. */
export type Expression =
  | Variable
  | Access
  | FunctionBody
  | { kind: 'require'; module: string }
  | { kind: 'call'; callee: Expression }
  | { kind: 'item'; list: Expression }
  | { kind: 'parameter'; of: FunctionBody; position: number }
  | { kind: 'table'; fields: Map<string, Assignment> }
  | { kind: 'either'; options: Expression[] }
  /** A string, a number or a boolean. */
  | { kind: 'plain' }
  | { kind: 'unknown' };

/** The span is what lies between the parentheses. Without a closing one, it reaches to what cannot be an argument. */
export interface Call extends Span {
  callee: Expression;
  commas: number[];
}

/** What can be made out of a script that is being typed, and so seldom parses. */
export interface Sketch {
  accesses: Access[];
  /** In the order in which they open. */
  calls: Call[];
  bodies: Span[];
  strings: Span[];
  exported?: Expression;
}

/** The calls whose arguments hold an offset, innermost first. The body of a function is not an argument. */
export function callsAround({ calls, bodies }: Sketch, offset: number): Call[] {
  const holds = ({ start, end }: Span): boolean => start <= offset && offset <= end;
  const bodyStart = bodies.findLast(holds)?.start ?? 0;
  return calls.filter((call) => holds(call) && call.start > bodyStart).reverse();
}
