import { memoized } from '../../../support/memo.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell, Routes } from '../../board/ground.ts';
import { distance } from '../../board/tiles.ts';
import { type Goal, type Goals, appealOf, turnsFrom } from './goals.ts';
import { T } from './tune.ts';

/** To get on and to get off take a turn each, and the carrier has to be there. */
const TURNS_OF_CHANGING = 2;

/** Where a passenger can get on or off: anywhere below a flyer, and otherwise on ground that suits both, such as a beach. */
export function isDock(carrier: Piece, passenger: Piece, cell: Cell): boolean {
  return carrier.routes.canStopAt(cell) && (carrier.stats.unitClass.inAir || passenger.routes.canStopAt(cell));
}

const landings = memoized<Routes, WeakMap<Float32Array, Float32Array>>(() => new WeakMap());

/** By cell, what it costs the carrier to get to a dock from which the passenger has at most a turn to walk. */
function costsToLand({ ground }: Position, carrier: Piece, passenger: Piece, onFoot: Float32Array): Float32Array {
  const known = landings(carrier.routes);
  let costs = known.get(onFoot);
  if (!costs) {
    const isNear = (cell: Cell): boolean => passenger.routes.canStopAt(cell) && turnsFrom(passenger, cell, onFoot) <= 1;
    const docks = ground.cells.filter((cell) => isDock(carrier, passenger, cell) && cell.neighbours.some(isNear));
    known.set(onFoot, (costs = carrier.routes.costsToReach(docks)));
  }
  return costs;
}

/** The best place to take a passenger to. The costs are the carrier's. `delay` is in turns, until they can set out. */
export function bestTrip(
  position: Position,
  goals: Goals,
  carrier: Piece,
  passenger: Piece,
  delay = 0,
): Goal | undefined {
  let best: Goal | undefined;
  for (const target of position.pieces) {
    // Other units will have moved on by then.
    const gain = target.stats.moveRange === 0 ? goals.gainFrom(passenger, target) : 0;
    if (gain <= 0) continue;
    const costs = costsToLand(position, carrier, passenger, goals.costsToGetAt(passenger, target));
    const appeal = appealOf(gain, delay + turnsFrom(carrier, carrier.cell, costs));
    if (appeal > (best?.appeal ?? 0)) best = { target, costs, appeal };
  }
  return best;
}

/** Going to a carrier, as a goal for a passenger. */
export function liftBy(position: Position, goals: Goals, carrier: Piece, passenger: Piece): Goal | undefined {
  const costs = passenger.routes.costsToApproach(carrier.cell);
  const walk = isDock(carrier, passenger, carrier.cell) ? turnsFrom(passenger, passenger.cell, costs) : Infinity;
  const trip =
    walk === Infinity
      ? undefined
      : bestTrip(position, goals, carrier, passenger, Math.max(walk - 1, 0) + TURNS_OF_CHANGING);
  return trip && { target: carrier, costs, appeal: trip.appeal };
}

/** For an empty carrier: the dock that it and a passenger can both get to soonest. */
export function meetingWith({ ground }: Position, carrier: Piece, passenger: Piece): Goal | undefined {
  const [walks, rides] = [passenger, carrier].map(({ routes, cell }) => routes.costsToApproach(cell, 0, 0));
  if (!walks || !rides) return undefined;
  let [dock, soonest]: [Cell | undefined, number] = [undefined, Infinity];
  for (const cell of ground.cells) {
    if (cell === passenger.cell || !isDock(carrier, passenger, cell)) continue;
    const walk = distance(cell, passenger.cell) === 1 ? 0 : turnsFrom(passenger, cell, walks);
    const turns = Math.max(walk, turnsFrom(carrier, cell, rides)) + walk / 4;
    if (turns < soonest) [dock, soonest] = [cell, turns];
  }
  return dock && { target: passenger, costs: carrier.routes.costsToApproach(dock, 0, 0), appeal: appealOf(1, soonest) };
}

/** Whether a passenger would get further by a carrier that was beside it, than on foot. */
export function isWorthCarrying(position: Position, goals: Goals, carrier: Piece, passenger: Piece): boolean {
  const trip = bestTrip(position, goals, carrier, passenger, TURNS_OF_CHANGING);
  return trip !== undefined && trip.appeal > T.lift * (goals.onFoot(passenger)?.appeal ?? 0);
}
