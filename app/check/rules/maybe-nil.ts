import { areAlike, isTested, nodesIn, repetitionsOf } from '../../formats/lua/guards.ts';
import type { Call, Expression, FunctionNode } from '../../formats/lua/tree.ts';
import { functionAround, isCallOf, literalText, onlyValueOf, withParentheses } from '../../formats/lua/walk.ts';
import { needOf } from '../../mod/lua-types/needs.ts';
import type { Types } from '../../mod/lua-types/questions.ts';
import { each, truthy } from '../../mod/lua-types/type.ts';
import { typeNameOf } from '../lua/meant-value.ts';
import { type ScriptInView, type Slip, forEachNode } from '../lua/script-rule.ts';
import { sourceOfTile } from '../lua/tile-sources.ts';
import type { ModRule } from '../rule.ts';

// Nearly any value could be nil for all that can be proved. This tells only of those that plainly can.

/** The functions that look at a tile, with when they give nil. */
const ON_A_TILE = new Map([
  ['getUnitAt', 'the tile is empty'],
  ['getUnitAtXY', 'the tile is empty'],
  ['getGizmoAt', 'the tile has no gizmo'],
]);
const ASKS_THE_PLAYER = new Map([['getSelectedTarget', 'the player cancels']]);
const TYPES_WITH_EMPTY_TILES: unknown[] = ['all', 'empty'];

/** Whether a verb's target may be an empty tile when it comes to this function. */
function mayAimAtNothing(types: Types, method: FunctionNode): boolean {
  const ownFunctions = (name: string): FunctionNode[] =>
    each(types.flowOf(method).holders, (verb) => types.fieldOf(verb, name)).filter(
      (value) => value.kind === 'function',
    );
  const targetTypes = ownFunctions('getTargetType').flatMap(({ returns }) =>
    returns.map(({ values }) => literalText(values[0])),
  );
  const isChecked = ownFunctions('canExecuteWithTarget').some((check) => check !== method);
  const isOwnVerb = types.flowOf(method).holders.every(({ kind }) => kind === 'call');
  return !isChecked && isOwnVerb && !targetTypes.some((type) => !TYPES_WITH_EMPTY_TILES.includes(type));
}

/** Whether a tile, or one of its coordinates, is plainly just any tile. */
function isAnyTile(types: Types, argument: Expression): boolean {
  const source = onlyValueOf(argument);
  if (source.kind === 'number' || source.kind === 'binary')
    return source.kind === 'number' || ['+', '-'].includes(source.operator);
  if (source.kind === 'table') return source.fields.some(({ value }) => isAnyTile(types, value));
  if (source.kind === 'index' && /^[xy]$/.test(literalText(source.key) ?? '')) return isAnyTile(types, source.owner);
  const loop = source.kind === 'name' ? source.variable.declaration?.parent : undefined;
  if (loop?.kind === 'for' && loop.isNumeric) return true;
  const from = sourceOfTile(types, source);
  if (from?.is === 'parameter') return from.name === 'targetPos' && mayAimAtNothing(types, from.of);
  if (from?.is !== 'item' || !from.isUnchanged) return false;
  const { list } = from;
  if (list.kind === 'index')
    return literalText(list.key) === 'positions' && typeNameOf(types.typeOf(list.owner)) === 'location';
  return list.kind === 'call' && TYPES_WITH_EMPTY_TILES.includes(literalText(list.args.at(-1)));
}

/** Whether the function has asked about the tile before, or put something there. */
function isLookedAtBefore(call: Call): boolean {
  const [tile] = call.args;
  const looks = (earlier: Call): boolean => {
    const name = earlier.callee.kind === 'index' ? (literalText(earlier.callee.key) ?? '') : 'target';
    if (!tile) return areAlike(earlier, call);
    return (
      /unit|anybody|target|gizmo/i.test(name) &&
      !name.includes('InRange') &&
      earlier.args.some((given) => areAlike(given, tile))
    );
  };
  return nodesIn(functionAround(call) ?? call).some(
    (node) => node.kind === 'call' && node.end < call.start && looks(node),
  );
}

/** The use that fails on nil: of the result itself, or the first of the local that takes it. */
function unguardedUse(types: Types, call: Call): Expression | undefined {
  if (needOf(types, call) !== undefined) return repetitionsOf(call).some(isTested) ? undefined : call;
  const { parent } = withParentheses(call);
  const target =
    parent?.kind === 'assignment' && parent.isLocal ? parent.targets[parent.values.indexOf(call)] : undefined;
  const { reads = [], writes = [] } = target?.kind === 'name' ? target.variable : {};
  const [first] = reads;
  return first && writes.length === 0 && !reads.some(isTested) && needOf(types, first) !== undefined
    ? first
    : undefined;
}

function slipOf(call: Call, { types, show }: ScriptInView): Slip | undefined {
  const name = call.callee.kind === 'index' ? (literalText(call.callee.key) ?? '') : '';
  const when = ON_A_TILE.get(name) ?? ASKS_THE_PLAYER.get(name);
  if (when === undefined) return undefined;
  const isTheGames = truthy(types.typeOf(call.callee)).some(
    (callee) => callee.kind === 'gameFunction' && callee.results?.[0]?.endsWith('?'),
  );
  const use = isTheGames ? unguardedUse(types, call) : undefined;
  if (!use || isCallOf(functionAround(call)?.parent, 'pcall') || isLookedAtBefore(call)) return undefined;
  if (ON_A_TILE.has(name) && !call.args.some((argument) => isAnyTile(types, argument))) return undefined;
  return {
    at: use,
    message: `${show(use)} is nil if ${when}, and the script then stops here.`,
    hint:
      use === call
        ? 'Keep it in a local, and test that first: if found ~= nil then … end.'
        : `Test it first: if ${show(use).slice(1, -1)} ~= nil then … end.`,
  };
}

export const maybeNil: ModRule = {
  id: 'maybe-nil',
  summary: 'A result that may well be nil, such as the unit on just any tile, used with no test.',
  check: forEachNode({ call: slipOf }),
};
