import type { FunctionDeclaration, Node } from 'luaparse';
import { parseLua, spanOf } from '../../formats/lua/parse.ts';
import { type LuaVisit, walkLua } from '../../formats/lua/visits.ts';
import { LineIndex } from '../../pure/line-index.ts';

// Follows a trigger's parameter through the function of its action or condition. In doubt, it reaches everything.

const JUMPS = ['ReturnStatement', 'BreakStatement', 'GotoStatement'];

function lineageOf(visit: LuaVisit | undefined): LuaVisit[] {
  return visit ? [visit, ...lineageOf(visit.parent)] : [];
}

/** For a condition, that is the whole `if` or loop. */
function statementOf(visit: LuaVisit): Node | undefined {
  return lineageOf(visit).find(({ node }) => node.type.endsWith('Statement'))?.node;
}

/** Whether this use of the context is a call such as `context:getInteger(2)`, for other parameters alone. */
function readsOthers({ parent }: LuaVisit, index: number): boolean {
  const call = parent?.node.type === 'MemberExpression' ? parent.parent?.node : undefined;
  return (
    call?.type === 'CallExpression' &&
    call.base === parent?.node &&
    call.arguments.every((argument) => argument.type === 'NumericLiteral' && argument.value !== index)
  );
}

function namesDeclaredBy(node: Node): string[] {
  const variables = node.type === 'LocalStatement' ? node.variables : 'parameters' in node ? node.parameters : [];
  return variables.flatMap((variable) => (variable.type === 'Identifier' ? variable.name : []));
}

/** Whether what happens on a line of a step's function may depend on its parameter of this index. */
export function parameterReaches(source: string, line: number, index: number): boolean {
  const lines = new LineIndex(source);
  const firstLineOf = (node: Node): number => lines.position(spanOf(node).start).line;
  const holdsLine = (node: Node): boolean => firstLineOf(node) <= line && line <= lines.position(spanOf(node).end).line;
  const all = walkLua(parseLua(source).body);
  const step = all
    .map(({ node }) => node)
    .findLast((node): node is FunctionDeclaration => node.type === 'FunctionDeclaration' && holdsLine(node));
  if (!step) return true;

  const visits = all.filter((visit) => lineageOf(visit.parent).some(({ node }) => node === step));
  const [context] = namesDeclaredBy(step);
  const locals = new Set(visits.flatMap(({ node }) => namesDeclaredBy(node)));
  const [carriers, reached] = [new Set<string>(), new Set<Node | undefined>()];
  const isReached = (visit: LuaVisit): boolean => lineageOf(visit).some(({ node }) => reached.has(node));
  for (let known = -1; known < carriers.size + reached.size;) {
    known = carriers.size + reached.size;
    for (const visit of visits) {
      const name = visit.node.type === 'Identifier' ? visit.node.name : '';
      if (name === context ? !readsOthers(visit, index) : carriers.has(name)) reached.add(statementOf(visit));
      if (!isReached(visit)) continue;
      for (const local of [name, ...namesDeclaredBy(visit.node)]) if (locals.has(local)) carriers.add(local);
    }
  }

  const leavesFunction = (visit: LuaVisit): boolean =>
    visit.node.type === 'Identifier' &&
    !locals.has(visit.node.name) &&
    lineageOf(visit).some(({ isTarget }) => isTarget);
  const comesBetween = (visit: LuaVisit): boolean =>
    firstLineOf(visit.node) < line && (JUMPS.includes(visit.node.type) || leavesFunction(visit));
  return visits.some((visit) => isReached(visit) && (holdsLine(visit.node) || comesBetween(visit)));
}
