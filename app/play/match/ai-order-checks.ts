import { type Tile, isSameTile, unitAt, isOnBoard } from '../../pure/tiles.ts';
import { quote } from '../../pure/wording.ts';
import { isRecord } from '../../support/json.ts';
import { lazy } from '../../support/memo.ts';
import { nearest } from '../../support/suggest.ts';
import type { Unit } from '../board/board.ts';
import { moveRangeOf } from '../board/movement.ts';
import { canSee } from '../board/sight.ts';
import { canStandAt, distance, terrainAt, tileName } from '../board/tiles.ts';
import { unitName } from '../board/units.ts';
import { type LuaValue, describe, fields, list, truth } from '../lua/values.ts';
import type { Verb } from '../playset/entries.ts';
import { isCopiedFromGame } from './faults/function-source.ts';
import { blameAt } from './faults/violation.ts';
import type { Match, Order } from './match.ts';

// Why an order from `generateOrders` cannot be carried out.

export interface Objection {
  reason: string;
  hint: string;
  /** Some of the game's verbs give such orders too, so an unchanged copy of one is let off. */
  isInGameToo?: boolean;
}

const POSITIONS = ['movePosition', 'targetPosition', 'endPosition'];
const SHAPE =
  'Return a list of orders, each { movePosition = …, targetPosition = …, endPosition = …, strParam = "" }. A position is { x = …, y = … }, in whole numbers.';
const EMPTY_IN_RANGE =
  'Besides unit.pos, take only the tiles of Wargroove.getTargetsInRange(unit.pos, unit.unitClass.moveRange, "empty").';

const ASK_THE_VERB =
  'The AI either passes over such an order, or does what no player may. Give one only if self:canExecute(unit, movePosition, targetPosition, strParam) holds.';

const isWhole = (value: LuaValue): boolean => Number.isInteger(typeof value === 'string' ? Number(value) : value);

function flawOf(order: LuaValue): string | undefined {
  if (typeof order !== 'object' || order === null) return `it is ${describe(order)}, and not a table`;
  const written = fields(order);
  const isBad = (name: string): boolean => !isWhole(fields(written[name]).x) || !isWhole(fields(written[name]).y);
  const bad = POSITIONS.find(isBad);
  if (bad === undefined) {
    const { strParam = '' } = written;
    return ['string', 'number'].includes(typeof strParam)
      ? undefined
      : `its strParam is ${describe(strParam)}, and not text`;
  }
  if (bad in written) return `its ${bad} is not a position with a whole x and y`;
  const others = Object.keys(written).filter((key) => !POSITIONS.includes(key));
  const typo = nearest(bad, others);
  return `it has no ${bad}${typo ? `, but it has ${quote(typo)}` : ''}`;
}

/** For all that `generateOrders` returned. Nil is taken as no orders. */
export function objectionToShape(orders: LuaValue): Objection | undefined {
  const reason =
    Array.isArray(orders) || !truth(orders)
      ? list(orders).map(flawOf).find(Boolean)
      : `it returns ${isRecord(orders) ? 'a table with named keys' : describe(orders)}, and not a list of orders`;
  return reason === undefined ? undefined : { reason, hint: SHAPE };
}

/**
 * For a tile that the unit cannot move to. The game's own verbs offer each empty tile within the unit's range that has a
 * target, and leave it to the AI to find a way there. So that much is no fault.
 */
export function objectionToMove(
  match: Match,
  unit: Unit,
  verb: Verb,
  { tile, target }: { tile: Tile; target: Tile },
  canMove: boolean,
): Objection | undefined {
  const unitClass = match.catalogue.classOf(unit);
  const moving = (why: string): string => `it moves ${unitName(match, unit)} to ${tileName(tile)}, ${why}`;
  if (!isOnBoard(match.board, tile)) return { reason: moving('which is off the map'), hint: EMPTY_IN_RANGE };
  const other = unitAt(match.board, tile);
  if (other) {
    const name = match.catalogue.nameOf('unitClass', other.unitClassId);
    return { reason: moving(`which is taken by ${name}`), hint: EMPTY_IN_RANGE };
  }
  // Here the tile is all that the verb chooses.
  if (!verb.isTargeted && isSameTile(tile, target) && !canStandAt(match, unitClass, tile))
    return {
      reason: moving(`and it cannot stand on ${match.catalogue.nameOf('terrain', terrainAt(match, tile).id)}`),
      hint: 'Leave out the tiles for which Wargroove.canStandAt(unit.unitClassId, tile) is false.',
      isInGameToo: true,
    };
  if (!canMove)
    return {
      reason: moving('although canMove is false'),
      hint: 'When canMove, the second parameter, is false, give only orders whose movePosition is unit.pos.',
    };
  const range = Math.max(moveRangeOf(match, unitClass), unitClass.moveRange);
  return distance(unit.pos, tile) > range
    ? { reason: moving(`and its move range is ${range}`), hint: EMPTY_IN_RANGE }
    : undefined;
}

/** For an order that the verb's `canExecute` refuses. Whether the game asks that of the AI's orders is not known. */
export function objectionToUse(match: Match, { unit, verb, move, target, strParam }: Order): Objection | undefined {
  // The AI may know of what its player cannot see.
  if (![move.end, target].every((tile) => canSee(match, unit.playerId, tile))) return undefined;
  const holds = (name: string, ...args: unknown[]): boolean =>
    truth(match.world('holdsForUnit', verb.script, name, unit.id, move.end, ...args));
  const there = `${unitName(match, unit)}${isSameTile(move.end, unit.pos) ? '' : `, moved to ${tileName(move.end)},`}`;
  if (!holds('canExecuteAt')) {
    // A mod that changes it for all verbs counts on it to sort out their orders, the game's among them.
    const isOfVerb =
      match.definitionOf(verb.script, 'canExecuteAt')?.file === match.catalogue.playset.scripts.get(verb.script)?.file;
    return isOfVerb ? { reason: `canExecuteAt does not let ${there} use it`, hint: ASK_THE_VERB } : undefined;
  }
  // As in the game's Tee Off, a verb that aims at its own unit and has the rest in strParam may name the tile it leaves.
  if (!verb.isTargeted || (isSameTile(target, unit.pos) && strParam !== '')) return undefined;
  const why = holds('isInRange', target) ? 'canExecuteWithTarget refuses' : 'is beyond getMaximumRange';
  return { reason: `${there} aims at ${tileName(target)}, which ${why}`, hint: ASK_THE_VERB, isInGameToo: true };
}

/** Tells the first objection that counts. They are worked out only for a function of the mod's. */
export function reportObjection(match: Match, verb: Verb, objections: Iterable<Objection | undefined>): void {
  const { catalogue } = match;
  const place = match.definitionOf(verb.script, 'generateOrders');
  if (!place) return;
  const isCopy = lazy(() =>
    [place, match.definitionOf(verb.script, 'canExecuteWithTarget')].every(
      (start) => !start || isCopiedFromGame(catalogue.playset, start),
    ),
  );
  for (const objection of objections) {
    if (!objection || (objection.isInGameToo && isCopy())) continue;
    const message = `${catalogue.nameOf('verb', verb.id)} gives the AI an order that cannot be carried out: ${objection.reason}.`;
    match.violates({ ...blameAt(place), rule: 'impossible-ai-order', message, hint: objection.hint });
    return;
  }
}
