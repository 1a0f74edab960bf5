import { memoized } from '../../../support/memo.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell, Routes } from '../../board/ground.ts';
import { type Action, actionOf, hasRoomFor } from './actions.ts';
import { type Goal, type Goals, appealOf, turnsFrom } from './goals.ts';
import { Side } from './side.ts';

/** A carrier is used only for a goal that is so many times as appealing as any on foot. */
const LEAST_ADVANTAGE = 2;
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

function mostAppealing(goals: readonly (Goal | undefined)[]): Goal | undefined {
  return goals.reduce((best, goal) => (goal && goal.appeal > (best?.appeal ?? 0) ? goal : best), undefined);
}

/** Brings one side's carriers and passengers together, and to where they are needed. */
export class Transport {
  constructor(
    private readonly position: Position,
    private readonly side: Side,
    private readonly goals: Goals,
  ) {}

  /** The best place to take a passenger to. The costs are the carrier's. `delay` is in turns, until they can set out. */
  tripFor(carrier: Piece, passenger: Piece, delay = 0): Goal | undefined {
    const { position, goals } = this;
    // Units will have moved on by then, so they count only where there is no building to go for.
    const buildings = position.pieces.filter(({ stats }) => stats.moveRange === 0);
    const targets = buildings.some((it) => goals.gainFrom(passenger, it) > 0) ? buildings : position.pieces;
    return mostAppealing(
      targets.map((target) => {
        const gain = goals.gainFrom(passenger, target);
        if (gain <= 0) return undefined;
        const costs = costsToLand(position, carrier, passenger, goals.costsToGetAt(passenger, target));
        return { target, costs, appeal: appealOf(gain, delay + turnsFrom(carrier, carrier.cell, costs)) };
      }),
    );
  }

  /** Whether a passenger would get much further by a carrier that was beside it, than on foot. */
  isWorthCarrying(carrier: Piece, passenger: Piece): boolean {
    const trip = this.mayCarry(carrier, passenger) ? this.tripFor(carrier, passenger, TURNS_OF_CHANGING) : undefined;
    return trip !== undefined && trip.appeal > LEAST_ADVANTAGE * (this.goals.onFoot(passenger)?.appeal ?? 0);
  }

  /** Going to a carrier, as a goal for a passenger. */
  liftFor(passenger: Piece): Goal | undefined {
    const carriers = this.position.pieces.filter(
      (other) => other.stats.unitClass.loadCapacity > 0 && this.mayCarry(other, passenger),
    );
    return mostAppealing(
      carriers.map((carrier) => {
        const costs = passenger.routes.costsToApproach(carrier.cell);
        const walk = isDock(carrier, passenger, carrier.cell) ? turnsFrom(passenger, passenger.cell, costs) : Infinity;
        const trip =
          walk < Infinity ? this.tripFor(carrier, passenger, Math.max(walk - 1, 0) + TURNS_OF_CHANGING) : undefined;
        return trip && { target: carrier, costs, appeal: trip.appeal };
      }),
    );
  }

  /** For an empty carrier: the dock that it and a passenger can both get to soonest. */
  pickUpFor(carrier: Piece): Goal | undefined {
    const waiting = this.position.pieces.filter((other) => this.isWorthCarrying(carrier, other));
    return mostAppealing(waiting.map((passenger) => this.meetingOf(carrier, passenger)));
  }

  /** Getting on a carrier or putting a passenger down, if that is the goal and it is in reach. */
  transferOf(piece: Piece, { target, costs }: Goal, stops: readonly Cell[]): Action | undefined {
    const { position, side } = this;
    const [passenger] = piece.passengers;
    if (!passenger) {
      const isLift = this.mayCarry(target, piece) && side.allows(piece, 'load', target.cell.index);
      const beside = isLift ? stops.find((cell) => cell.stepsTo(target.cell) === 1) : undefined;
      return beside && actionOf('load', piece, beside, target.cell);
    }
    const onFoot = this.goals.costsToGetAt(passenger, target);
    const isFree = (cell: Cell): boolean =>
      (position.at(cell) ?? piece) === piece &&
      passenger.routes.canStopAt(cell) &&
      side.allows(piece, 'unload', cell.index);
    const drops = stops
      .filter((cell) => turnsFrom(piece, cell, costs) === 0 && isDock(piece, passenger, cell))
      .flatMap((dock) =>
        dock.neighbours.filter(isFree).map((cell) => ({ dock, cell, turns: turnsFrom(passenger, cell, onFoot) })),
      );
    const [best] = drops.filter(({ turns }) => turns < Infinity).sort((a, b) => a.turns - b.turns);
    return best && actionOf('unload', piece, best.dock, best.cell);
  }

  /** A commander would be lost with its carrier. */
  private mayCarry(carrier: Piece, passenger: Piece): boolean {
    const { side } = this;
    const { canBoard, isVital } = side.appraisal.roleOf(passenger.stats);
    const areOwn = carrier !== passenger && side.owns(carrier) && side.owns(passenger);
    return (
      areOwn && canBoard && !isVital && side.appraisal.roleOf(carrier.stats).canCarry && hasRoomFor(carrier, passenger)
    );
  }

  private meetingOf(carrier: Piece, passenger: Piece): Goal | undefined {
    const walks = passenger.routes.costsToApproach(passenger.cell, 0, 0);
    const rides = carrier.routes.costsToApproach(carrier.cell, 0, 0);
    let [dock, soonest]: [Cell | undefined, number] = [undefined, Infinity];
    for (const cell of this.position.ground.cells) {
      if (cell === passenger.cell || !isDock(carrier, passenger, cell)) continue;
      const walk = cell.stepsTo(passenger.cell) === 1 ? 0 : turnsFrom(passenger, cell, walks);
      const turns = Math.max(walk, turnsFrom(carrier, cell, rides)) + walk / 4;
      if (turns < soonest) [dock, soonest] = [cell, turns];
    }
    return (
      dock && { target: passenger, costs: carrier.routes.costsToApproach(dock, 0, 0), appeal: appealOf(1, soonest) }
    );
  }
}
