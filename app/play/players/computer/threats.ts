import { NEUTRAL } from '../../board/board.ts';
import { shareTaken } from '../../board/forecast/fights.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { distance } from '../../board/tiles.ts';
import type { Appraisal } from './appraisal.ts';

const BITS = 32;
/** No more can usually get beside one unit. */
const MOST_BESIDE = 3;

function mayMeet({ cell, stats }: Piece, own: Piece): boolean {
  return (
    distance(cell, own.cell) <= stats.maxRange + (stats.canMoveAndAttack ? stats.moveRange : 0) + own.stats.moveRange
  );
}

/** Which enemies of a team can attack each cell in their next turn. */
export class Threats {
  private readonly enemies: Piece[];
  /** For each cell, a bit for each enemy. */
  private readonly marks: Int32Array;
  private readonly words: number;

  constructor(
    private readonly position: Position,
    appraisal: Appraisal,
    team: number,
    /** Enemies that cannot get near any of these are left out. */
    concerned: readonly Piece[],
  ) {
    const { ground, pieces } = position;
    this.enemies = pieces.filter(
      (piece) =>
        piece.team !== team &&
        piece.player !== NEUTRAL &&
        appraisal.roleOf(piece.stats).attackVerb !== undefined &&
        concerned.some((own) => mayMeet(piece, own)),
    );
    const words = (this.words = Math.ceil(this.enemies.length / BITS));
    const marks = (this.marks = new Int32Array(ground.cells.length * words));
    this.enemies.forEach((enemy, number) => {
      const { minRange, maxRange, canMoveAndAttack } = enemy.stats;
      const word = Math.floor(number / BITS);
      const bit = 1 << (number % BITS);
      for (const cell of canMoveAndAttack ? position.reachOf(enemy) : [enemy.cell])
        if (
          cell === enemy.cell ||
          (enemy.routes.canStopAt(cell) && position.at(cell)?.stats.unitClass.isStructure !== true)
        )
          for (const { index } of maxRange === 1 ? cell.neighbours : ground.around(cell, minRange, maxRange))
            marks[index * words + word] = (marks[index * words + word] ?? 0) | bit;
    });
  }

  /**
   * In points of health, if all who can attack a piece on a cell do so.
   * `struck` is an enemy that it is about to leave with `healthOfStruck`.
   */
  damageTo(piece: Piece, cell: Cell, health: number, struck?: Piece, healthOfStruck = 0): number {
    const { marks, words, enemies } = this;
    let fromAfar = 0;
    let fromBeside = 0;
    let countBeside = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = marks[cell.index * words + word] ?? 0; bits !== 0; bits &= bits - 1) {
        const enemy = enemies[word * BITS + 31 - Math.clz32(bits & -bits)];
        const damage = enemy
          ? enemy.stats.against(piece.stats).usual * (enemy === struck ? healthOfStruck : enemy.health)
          : 0;
        if (damage <= 0) continue;
        if (enemy?.stats.maxRange !== 1) fromAfar += damage;
        else {
          fromBeside += damage;
          countBeside++;
        }
      }
    }
    const damage =
      fromAfar + (countBeside > MOST_BESIDE ? (fromBeside * (MOST_BESIDE + 0.3)) / countBeside : fromBeside);
    return damage === 0
      ? 0
      : (damage * shareTaken(this.position, piece, cell, health) * piece.damageTakenPercent) / 100;
  }

  threatens(enemy: Piece, { index }: Cell): boolean {
    const number = this.enemies.indexOf(enemy);
    return (
      number >= 0 && ((this.marks[index * this.words + Math.floor(number / BITS)] ?? 0) & (1 << (number % BITS))) !== 0
    );
  }
}
