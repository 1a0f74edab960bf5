import { areAlike } from '../../formats/lua/guards.ts';
import type { Expression, FunctionNode, Name } from '../../formats/lua/tree.ts';
import { isCallOf, isWithin, literalText, onlyValueOf, withoutParentheses } from '../../formats/lua/walk.ts';
import type { Types } from '../../mod/lua-types/questions.ts';
import { rolesOf } from '../../mod/lua-types/roles.ts';
import { truthy } from '../../mod/lua-types/type.ts';

/** Where a position comes from, if that is plain to see. */
export type TileSource =
  /** As the game passes it to a function, under its own name for it. */
  | { is: 'parameter'; of: FunctionNode; name: string }
  /** `list` is the expression that makes the list. */
  | { is: 'item'; list: Expression; isUnchanged: boolean }
  /** Such as `unit.pos`. */
  | { is: 'field' };

function itemOf(list: Expression | undefined): TileSource | undefined {
  if (!list) return undefined;
  const isOnlyRead = ({ parent }: Name): boolean =>
    isCallOf(parent, 'ipairs') ||
    isCallOf(parent, 'pairs') ||
    parent?.kind === 'unary' ||
    (parent?.kind === 'index' && parent.parent?.kind !== 'assignment');
  const isUnchanged =
    list.kind !== 'name' || (list.variable.writes.length === 0 && list.variable.reads.every(isOnlyRead));
  return { is: 'item', list: onlyValueOf(list), isUnchanged };
}

export function sourceOfTile(types: Types, tile: Expression): TileSource | undefined {
  const source = onlyValueOf(tile);
  if (source.kind === 'index') {
    if (literalText(source.key) === undefined) return itemOf(withoutParentheses(source.owner));
    return truthy(types.typeOf(source.owner)).every(({ kind }) => kind === 'gameTable') ? { is: 'field' } : undefined;
  }
  const declaration =
    source.kind === 'name' && source.variable.writes.length === 0 ? source.variable.declaration : undefined;
  const around = declaration?.parent;
  if (around?.kind === 'for') {
    const [loop] = around.values;
    return isCallOf(loop, 'ipairs') || isCallOf(loop, 'pairs') ? itemOf(loop.args[0]) : undefined;
  }
  if (!declaration || around?.kind !== 'function') return undefined;
  const name = rolesOf(types, around)[0]?.parameters[around.parameters.indexOf(declaration)]?.name;
  return name === undefined ? undefined : { is: 'parameter', of: around, name };
}

/** Whether it is from a list that the game has made within the loop that gives the other. */
function isMadeAfter(types: Types, source: TileSource | undefined, other: Expression): boolean {
  const declaration =
    other.kind === 'name' && other.variable.writes.length === 0 ? other.variable.declaration : undefined;
  if (!declaration || source?.is !== 'item' || !source.isUnchanged || source.list.kind !== 'call') return false;
  const isOfGame = types.typeOf(source.list.callee).every(({ kind }) => kind === 'gameFunction');
  const { parent } = declaration;
  return isOfGame && parent?.kind === 'for' && isWithin(source.list, parent.body);
}

/** Whether the game has made one of two positions afresh, so that it cannot be the same table as the other. */
export function areDifferentTables(types: Types, first: Expression, second: Expression): boolean {
  const [a, b] = [sourceOfTile(types, first), sourceOfTile(types, second)];
  if (isMadeAfter(types, a, second) || isMadeAfter(types, b, first)) return true;
  if (!a || !b || areAlike(onlyValueOf(first), onlyValueOf(second))) return false;
  if (a.is === 'item' && b.is === 'item' && areAlike(a.list, b.list)) return false;
  const isFresh = (source: TileSource): boolean =>
    source.is === 'parameter' ||
    (source.is === 'item' && source.isUnchanged && types.typeOf(source.list).some(({ kind }) => kind === 'list'));
  const isTheGames = (source: TileSource): boolean =>
    source.is !== 'item' || truthy(types.typeOf(source.list)).every(({ kind }) => kind === 'list');
  return (isFresh(a) || isFresh(b)) && isTheGames(a) && isTheGames(b);
}
