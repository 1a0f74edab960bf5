import { nodesIn } from '../../../formats/lua/guards.ts';
import { readLua } from '../../../formats/lua/read.ts';
import type { Name, Node, Variable } from '../../../formats/lua/tree.ts';
import { callOf, isAssigned, isWithin, lineageOf } from '../../../formats/lua/walk.ts';
import { LineIndex } from '../../../pure/line-index.ts';

// Follows a trigger's parameter through the function of its action or condition. In doubt, it reaches everything.

const JUMPS = ['return', 'break', 'goto'];

/** For a condition, that is the whole `if` or loop. */
function statementOf(node: Node): Node | undefined {
  return [...lineageOf(node)].find(({ parent }) => parent?.kind === 'block');
}

/** Whether this use of the context is a call such as `context:getInteger(2)`, for other parameters alone. */
function readsOthers({ parent }: Name, index: number): boolean {
  const call = parent?.kind === 'index' ? callOf(parent) : undefined;
  return call?.args.every((argument) => argument.kind === 'number' && argument.value !== index) ?? false;
}

/** Whether what happens on a line of a step's function may depend on its parameter of this index. */
export function parameterReaches(source: string, line: number, index: number): boolean {
  const lines = new LineIndex(source);
  const firstLineOf = ({ start }: Node): number => lines.position(start).line;
  const holdsLine = (node: Node): boolean => firstLineOf(node) <= line && line <= lines.position(node.end).line;
  const step = readLua(source).nodes.findLast((node) => node.kind === 'function' && holdsLine(node));
  if (step?.kind !== 'function') return true;

  const nodes = nodesIn(step.body);
  const names = nodes.filter((node) => node.kind === 'name');
  const context = step.parameters[Number(step.hasColon)]?.variable;
  const isLocal = ({ declaration }: Variable): boolean => declaration !== undefined && isWithin(declaration, step);
  const [carriers, reached] = [new Set<Variable>(), new Set<Node | undefined>()];
  const isReached = (node: Node): boolean => [...lineageOf(node)].some((outer) => reached.has(outer));
  for (let known = -1; known < carriers.size + reached.size;) {
    known = carriers.size + reached.size;
    for (const name of names) {
      const { variable } = name;
      if (variable === context ? !readsOthers(name, index) : carriers.has(variable)) reached.add(statementOf(name));
      if (isLocal(variable) && isReached(name)) carriers.add(variable);
    }
  }

  const leavesFunction = (node: Node): boolean =>
    node.kind === 'name' &&
    !isLocal(node.variable) &&
    [...lineageOf(node)].some((outer) => (outer.kind === 'name' || outer.kind === 'index') && isAssigned(outer));
  const comesBetween = (node: Node): boolean =>
    firstLineOf(node) < line && (JUMPS.includes(node.kind) || leavesFunction(node));
  return nodes.some((node) => isReached(node) && (holdsLine(node) || comesBetween(node)));
}
