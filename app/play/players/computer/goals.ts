import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { type Appraisal, areEnemies, isFreeToCapture } from './appraisal.ts';

/** Where a unit is going. */
export interface Goal {
  target: Piece;
  /** By cell, the cost of the way that is left. */
  costs: Float32Array;
  /** What there is to gain, less for each turn that it takes. */
  appeal: number;
}

/** How much of a gain draws a unit to it, beside that from an enemy in the field. */
const PULL = { ofFreeBuilding: 0.9, ofClaimedBuilding: 0.1, ofEnemyBuilding: 0.35, ofEnemyNearHome: 2 };
/** An enemy so near to the stronghold or the commander must be dealt with. */
const NEAR_HOME = 5;

export function turnsFrom({ stats }: Piece, { index }: Cell, costs: Float32Array): number {
  return (costs[index] ?? Infinity) / Math.max(stats.moveRange, 1);
}

export function appealOf(gain: number, turns: number): number {
  return gain / (turns + 1) ** 2;
}

/** Chooses what the units of one team go for. */
export class Goals {
  /** Free buildings that a unit is on its way to. */
  private readonly claimed = new Set<Piece>();
  /** Where the strongholds are. */
  readonly homes: Cell[];

  constructor(
    private readonly position: Position,
    private readonly appraisal: Appraisal,
    team: number,
  ) {
    this.homes = position.pieces
      .filter((piece) => piece.team === team && piece.stats.moveRange === 0 && appraisal.roleOf(piece.stats).isVital)
      .map(({ cell }) => cell);
  }

  claim({ target }: Goal): void {
    if (isFreeToCapture(target)) this.claimed.add(target);
  }

  /** What a unit would gain by getting to another. */
  gainFrom(piece: Piece, target: Piece): number {
    const { appraisal } = this;
    const role = appraisal.roleOf(piece.stats);
    const { value } = appraisal.roleOf(target.stats);
    if (isFreeToCapture(target))
      return role.canCapture ? value * (this.claimed.has(target) ? PULL.ofClaimedBuilding : PULL.ofFreeBuilding) : 0;
    if (!areEnemies(piece, target) || role.attackVerb === undefined) return 0;
    const dealt = piece.stats.against(target.stats).usual;
    const taken = target.stats.striker.against(piece.stats).usual;
    const gain = value * Math.min(dealt, target.health / 100) * (1 - 0.5 * Math.min(taken, 1));
    if (target.stats.unitClass.isStructure) return gain * PULL.ofEnemyBuilding;
    return this.homes.some((home) => home.stepsTo(target.cell) <= NEAR_HOME) ? gain * PULL.ofEnemyNearHome : gain;
  }

  costsToGetAt({ routes, stats }: Piece, target: Piece): Float32Array {
    return isFreeToCapture(target) || stats.maxRange === 0
      ? routes.costsToApproach(target.cell)
      : routes.costsToApproach(target.cell, stats.minRange, stats.maxRange);
  }

  /** Absent if there is nothing that it can get at. */
  onFoot(piece: Piece): Goal | undefined {
    return this.best(piece, (target) => this.gainFrom(piece, target));
  }

  /** For one that cannot fight: to keep up with friends who can, and above all with those who are hurt. */
  company(piece: Piece): Goal | undefined {
    return this.best(piece, (friend) => {
      const { attackVerb, value, canMove } = this.appraisal.roleOf(friend.stats);
      return friend.team === piece.team && attackVerb !== undefined && canMove
        ? value * (1.1 - friend.health / 100)
        : 0;
    });
  }

  private best(piece: Piece, gainFrom: (target: Piece) => number): Goal | undefined {
    let best: Goal | undefined;
    for (const target of this.position.pieces) {
      const gain = target === piece ? 0 : gainFrom(target);
      // No way is shorter than the straight one.
      const leastTurns =
        Math.max(piece.cell.stepsTo(target.cell) - Math.max(piece.stats.maxRange, 1), 0) / piece.stats.moveRange;
      if (gain <= 0 || appealOf(gain, leastTurns) <= (best?.appeal ?? 0)) continue;
      const costs = this.costsToGetAt(piece, target);
      const appeal = appealOf(gain, turnsFrom(piece, piece.cell, costs));
      if (appeal > (best?.appeal ?? 0)) best = { target, costs, appeal };
    }
    return best;
  }
}
