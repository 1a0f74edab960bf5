import { nodesIn } from '../../app/formats/lua/guards.ts';
import type { Binary, Call, Expression, FunctionNode, Index, LuaTree, Node } from '../../app/formats/lua/tree.ts';
import { withParentheses } from '../../app/formats/lua/walk.ts';
import { nameOf as lastNameOf } from '../../app/play/lua/terms.ts';

export { textOf } from '../../app/formats/lua/walk.ts';

/** The last word of `a`, `b.a` or `b:a`. */
export function lastName(node: Node | undefined): string {
  return lastNameOf(node) ?? '';
}

export function isField(node: Node | undefined, ...names: string[]): node is Index & { operator: '.' } {
  return node?.kind === 'index' && node.operator === '.' && (names.length === 0 || names.includes(lastName(node)));
}

export function isCallTo(node: Node | undefined, ...names: string[]): node is Call & { kind: 'call' } {
  return node?.kind === 'call' && names.includes(lastName(node.callee));
}

export function callsIn(root: Node, ...names: string[]): Call[] {
  return nodesIn(root).filter((node) => isCallTo(node, ...names));
}

export function isOperation(node: Node | undefined, ...operators: string[]): node is Binary & { kind: 'binary' } {
  return node?.kind === 'binary' && operators.includes(node.operator);
}

/** Whether it fails if it is nil, as the `a` of `a.b`, `#a` and `a + 1` does. */
export function isNeeded(expression: Expression): boolean {
  const whole = withParentheses(expression);
  const { parent } = whole;
  if (parent?.kind === 'index') return parent.owner === whole;
  if (parent?.kind === 'unary') return parent.operator !== 'not';
  return parent?.kind === 'binary' && !['and', 'or', '==', '~='].includes(parent.operator);
}

export function nameOf(definition: FunctionNode | undefined): string {
  const parent = definition?.parent;
  return definition && parent?.kind === 'assignment' ? lastName(parent.targets[parent.values.indexOf(definition)]) : '';
}

export function functionsNamed({ nodes }: LuaTree, ...names: string[]): FunctionNode[] {
  return nodes.filter((node): node is FunctionNode => node.kind === 'function' && names.includes(nameOf(node)));
}
