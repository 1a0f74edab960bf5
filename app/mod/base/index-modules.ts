import { type LuaOutline, lastValueOf, moduleNamedBy } from '../../formats/lua/outline.ts';
import type { FunctionNode, LuaTree } from '../../formats/lua/tree.ts';
import { isCallOf, valueAssignedTo } from '../../formats/lua/walk.ts';
import type { LuaFunction, LuaModule } from '../../games/base-index.ts';
import { EMPTY_GUIDE, INSTANCE, type TypeName } from '../../games/script-guide.ts';
import { GameTypes } from '../lua-types/game-types.ts';
import { Inference } from '../lua-types/inference.ts';
import { Program, type ProgramScript } from '../lua-types/program.ts';
import type { Types } from '../lua-types/questions.ts';
import { exportsOf } from '../scripts.ts';

/** What the scripts of a game offer to a mod, by their code alone. */
export function indexModules(scripts: readonly (ProgramScript & { outline: LuaOutline })[]): Record<string, LuaModule> {
  const types = new Inference(new Program(scripts), new GameTypes({}, EMPTY_GUIDE));
  return Object.fromEntries(scripts.map(({ module, tree, outline }) => [module, moduleOf(types, tree, outline)]));
}

function moduleOf(types: Types, tree: LuaTree, outline: LuaOutline): LuaModule {
  const written = outline.members.filter(({ isExport, isWrite }) => isExport && isWrite);
  const members = written.flatMap(({ name, node }) => {
    const value = valueAssignedTo(node);
    return name === undefined ? [] : [[name, value?.kind === 'function' ? functionOf(types, value) : null] as const];
  });
  const parent = parentOf(tree);
  const isClosed = parent === undefined ? exportsOf(outline).isClosed : members.length === written.length;
  return { members: Object.fromEntries(members), isClosed, parent };
}

/** The module in `return Parent:new()`. */
function parentOf({ exported }: LuaTree): string | undefined {
  const value = lastValueOf(exported);
  const callee = value?.kind === 'call' && value.args.length === 0 ? value.callee : undefined;
  return callee?.kind === 'index' && callee.operator === ':' ? moduleNamedBy(callee.owner) : undefined;
}

function functionOf(types: Types, declared: FunctionNode): LuaFunction {
  const { parameters, hasColon, hasDots } = declared;
  const needs = parameters.map((parameter) => [...types.needsOf(parameter)]);
  return {
    parameters: [
      ...parameters.slice(Number(hasColon)).map(({ variable }) => variable.name),
      ...(hasDots ? ['...'] : []),
    ],
    isMethod: hasColon,
    needs: needs.some(({ length }) => length > 0) ? needs : undefined,
    result: resultOf(types, declared),
  };
}

function resultOf(types: Types, { parameters: [self], hasColon, returns, body }: FunctionNode): TypeName | undefined {
  if (
    hasColon &&
    self?.variable.reads.some((use) => isCallOf(use.parent, 'setmetatable') && use.parent.args[1] === use)
  )
    return INSTANCE;
  if (returns.every(({ values }) => values.length === 0)) return 'nil';
  // What the game's own calls pass through a function says nothing of what a mod's will.
  const isWorkedOut = returns.every(({ values: [first, second] }) => !second && /unary|binary/.test(first?.kind ?? ''));
  if (!isWorkedOut || body.statements.at(-1)?.kind !== 'return') return undefined;
  const [kind, other] = new Set(returns.flatMap(({ values }) => types.valueAt(values, 0).map((value) => value.kind)));
  return !other && (kind === 'number' || kind === 'boolean' || kind === 'string') ? kind : undefined;
}
