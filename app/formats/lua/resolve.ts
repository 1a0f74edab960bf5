import type { Expression, Node } from 'luaparse';
import type { Span } from '../../pure/line-index.ts';
import { spanOf } from './parse.ts';
import { type Local, type LuaVisit, argumentsOf, literalText } from './visits.ts';

export interface Literal {
  text: string;
  span: Span;
}

/** A local, or the name of a global. */
export type Variable = Local | string;

/** Says which variable an identifier is, and what that holds. */
export class Resolver {
  private readonly variables = new Map<Node | undefined, Variable>();
  private readonly assigned = new Map<Variable, Expression | undefined>();
  private readonly reassigned = new Set<Variable>();

  constructor(visits: readonly LuaVisit[]) {
    for (const { node, local, isTarget, parent } of visits) {
      if (node.type !== 'Identifier') continue;
      this.variables.set(node, local ?? node.name);
      if (!isTarget) continue;
      if (local ?? this.assigned.has(node.name)) this.reassigned.add(local ?? node.name);
      this.assigned.set(local ?? node.name, assignedValue(node, parent?.node));
    }
  }

  variableOf(node: Node | undefined): Variable | undefined {
    return this.variables.get(node);
  }

  /** What it was last given in the text. */
  valueOf(variable: Variable): Expression | undefined {
    return this.assigned.has(variable) || typeof variable === 'string' ? this.assigned.get(variable) : variable.value;
  }

  /** What it holds for good, if it is given a value only once. */
  onlyValueOf(variable: Variable): Expression | undefined {
    return this.reassigned.has(variable) ? undefined : this.valueOf(variable);
  }

  moduleOf(node: Node): string | undefined {
    const variable = this.variableOf(node);
    const value = variable ? this.valueOf(variable) : node;
    if (value && isCallOf(value, 'require')) return literalText(argumentsOf(value)?.[0]);
    return typeof variable === 'string' && !value ? variable : undefined;
  }
}

export function literal(node: Node | undefined): Literal | undefined {
  const text = literalText(node);
  return node && text !== undefined ? { text, span: spanOf(node) } : undefined;
}

export function isCallOf(node: Node, name: string): boolean {
  return (
    argumentsOf(node) !== undefined && 'base' in node && node.base.type === 'Identifier' && node.base.name === name
  );
}

export function assignedValue(target: Node, statement: Node | undefined): Expression | undefined {
  if (statement?.type === 'FunctionDeclaration') return statement;
  return statement?.type === 'AssignmentStatement'
    ? statement.init[statement.variables.findIndex((node) => node === target)]
    : undefined;
}
