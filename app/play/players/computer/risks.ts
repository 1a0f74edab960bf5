import { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { VICTORY } from './appraisal.ts';
import type { Side } from './side.ts';
import { Threats } from './threats.ts';

const URGENCY_OF_THE_STRONGHOLD = 1.6;
const WORTH_OF_SAVING_HOME = 5000;
/** A commander allows for so many times the usual damage, as of critical hits, and for the death of friends below this health. */
const COMMANDER = { margin: 1.7, leastHealthOfGuard: 50, caution: 0.3, costOfMortalDanger: VICTORY / 200 };

/** What a side's units stand to lose in the enemy's turn, in gold. */
export class Risks {
  private knownThreats?: Threats;

  constructor(
    private readonly position: Position,
    private readonly side: Side,
    /** The share of what the enemy could do to a unit that it is expected to do. */
    private readonly caution: number,
  ) {}

  /** `struck` is an enemy that the unit is about to leave with `healthOfStruck`. */
  at(piece: Piece, cell: Cell, health: number, struck?: Piece, healthOfStruck?: number): number {
    const damage = health > 0 ? this.threats.damageTo(piece, cell, health, struck, healthOfStruck) : 0;
    if (damage === 0) return 0;
    const { appraisal } = this.side;
    if (!appraisal.roleOf(piece.stats).isVital) return this.caution * appraisal.loss(piece, health, health - damage);
    const worst = damage * COMMANDER.margin;
    const loss = appraisal.loss(piece, health, Math.max(health - damage, 1)) * COMMANDER.caution;
    return worst < health ? loss : loss + COMMANDER.costOfMortalDanger * (worst / health);
  }

  /** What it is worth to cost an enemy so much gold. That is more if it threatens a stronghold, and most if one would fall. */
  worthOfStriking(enemy: Piece, loss: number, healthLeft: number, homes: readonly Cell[]): number {
    const { threats } = this;
    let worth = loss;
    for (const cell of homes) {
      const home = threats.threatens(enemy, cell) ? this.position.at(cell) : undefined;
      if (!home) continue;
      worth = Math.max(worth, loss * URGENCY_OF_THE_STRONGHOLD);
      const damage = threats.damageTo(home, cell, home.health);
      if (damage >= home.health)
        worth += WORTH_OF_SAVING_HOME * (1 - threats.damageTo(home, cell, home.health, enemy, healthLeft) / damage);
    }
    return worth;
  }

  /** Units that have moved now shield others. */
  lookAgain(): void {
    this.knownThreats = undefined;
  }

  /** A unit does not shield the cells behind it from what threatens itself, and weak friends may be killed to get at it. */
  lookAgainFor(piece: Piece): void {
    const bare = this.position.copy();
    for (const other of bare.pieces) {
      const isWeak =
        other.team === piece.team && other.health < COMMANDER.leastHealthOfGuard && other.stats.moveRange > 0;
      if (isWeak || other.id === piece.id) bare.remove(other);
    }
    this.knownThreats = new Threats(bare, this.side.appraisal, this.side.team, [piece]);
  }

  private get threats(): Threats {
    const { position, side } = this;
    return (this.knownThreats ??= new Threats(
      position,
      side.appraisal,
      side.team,
      position.pieces.filter((piece) => side.canOrder(piece)),
    ));
  }
}
