import { NEUTRAL } from '../../board/board.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Blow } from '../../match/short-cuts/learn-blows.ts';
import { type Action, actionOf } from './actions.ts';
import { type Effort, findWin } from './find-win.ts';
import { Side } from './side.ts';

const THOROUGH: Effort = { positions: 250, preparations: 2 };
const WITH_BAD_LUCK = 1.15;
const MOST_ESCAPES = 6;

/** What is known of the enemy beyond a position. */
export interface EnemyMeans {
  /** With luck, its blows may be harder than usual. */
  hasLuck: boolean;
  /** By unit: those of the verbs that it can use in its next turn. */
  blows: ReadonlyMap<number, readonly Blow[]>;
}

/** Finds how a side could be defeated in the enemy's next turn, and orders that may prevent it. */
export class Dangers {
  readonly enemies: Side[];

  constructor(
    start: Position,
    private readonly side: Side,
    private readonly means: EnemyMeans,
  ) {
    const teams = new Map(start.pieces.map(({ player, team }) => [player, team]));
    this.enemies = [...teams]
      .filter(([player, team]) => player !== NEUTRAL && team !== side.team)
      .map(([player, team]) => new Side(side.appraisal, player, team));
  }

  /** An enemy's orders that win. A verb stands among them as its unit's move. */
  defeatAfter(turn: Position): Action[] | undefined {
    for (const enemy of this.enemies) {
      const position = turn.copy();
      for (const piece of position.pieces) {
        piece.isReady = enemy.owns(piece);
        if (this.means.hasLuck && this.isVital(piece)) piece.damageTakenPercent *= WITH_BAD_LUCK;
      }
      const win = findWin(position, enemy, THOROUGH) ?? this.winByVerb(position, enemy);
      if (win) return win;
    }
    return undefined;
  }

  /** For units that have no order yet: to take a cell that the enemy needs, or to flee from it. */
  answersTo(defeat: readonly Action[], position: Position): Action[] {
    const needed = defeat.map(({ to }) => to);
    const ready = position.pieces.filter(
      (it) => this.side.canOrder(it) && this.side.appraisal.roleOf(it.stats).canMove,
    );
    const answers = ready.flatMap((piece) => {
      const stops = position.stopsOf(piece);
      const { isVital, value } = this.side.appraisal.roleOf(piece.stats);
      const room = stops.map((cell) => ({ cell, steps: Math.min(...needed.map((to) => to.stepsTo(cell))) }));
      const escapes = isVital ? room.sort((a, b) => b.steps - a.steps).slice(0, MOST_ESCAPES) : [];
      return [
        ...escapes.map(({ cell }) => ({ piece, cell, price: 0 })),
        ...stops
          .filter((cell) => needed.includes(cell))
          .map((cell) => ({ piece, cell, price: value + Number(cell !== piece.cell) })),
      ];
    });
    return answers.sort((a, b) => a.price - b.price).map(({ piece, cell }) => actionOf('move', piece, cell, cell));
  }

  private isVital({ stats }: Piece): boolean {
    return this.side.appraisal.roleOf(stats).isVital;
  }

  /** One unit strikes a commander with a verb, as hard as it can, and the others attack. */
  private winByVerb(position: Position, enemy: Side): Action[] | undefined {
    const victims = position.pieces.filter(
      (piece) => this.side.owns(piece) && this.isVital(piece) && piece.stats.unitClass.isCommander,
    );
    for (const piece of position.pieces) {
      const blows = enemy.owns(piece) ? (this.means.blows.get(piece.id) ?? []) : [];
      for (const victim of blows.length > 0 ? victims : []) {
        const [best] = position
          .stopsOf(piece)
          .map((to) =>
            actionOf('move', piece, to, to, Math.max(...blows.map((blow) => blow[to.stepsTo(victim.cell) - 1] ?? 0))),
          )
          .sort((a, b) => b.gain - a.gain);
        if (!best || best.gain === 0) continue;
        victim.health -= best.gain;
        piece.isReady = false;
        const rest = victim.health > 0 ? findWin(position, enemy, THOROUGH) : [];
        if (rest) return [best, ...rest];
        victim.health += best.gain;
        piece.isReady = true;
      }
    }
    return undefined;
  }
}
