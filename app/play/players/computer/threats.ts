import { NEUTRAL } from '../../board/board.ts';
import { shareTaken } from '../../board/forecast/fights.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import type { Appraisal } from './appraisal.ts';

/** Whole numbers of so many bits are the quickest. */
const BITS = 30;
/** No more can usually get beside one unit. */
const MOST_BESIDE = 3;

/** By cell: which enemies can stand there to strike beside it, and which can strike it from afar. */
interface Marks {
  standing: number[];
  fromAfar: number[];
}

function attackersOf({ standing, fromAfar }: Marks, { index, neighbours }: Cell): number {
  let bits = fromAfar[index] ?? 0;
  for (const next of neighbours) bits |= standing[next.index] ?? 0;
  return bits;
}

function mayMeet({ cell, stats }: Piece, own: Piece): boolean {
  return (
    cell.stepsTo(own.cell) <= stats.maxRange + (stats.canMoveAndAttack ? stats.moveRange : 0) + own.stats.moveRange
  );
}

/** Which enemies of a team can attack each cell in their next turn. */
export class Threats {
  private readonly enemies: Piece[];
  /** Each has a bit for each of `BITS` enemies. */
  private readonly groups: Marks[] = [];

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
    this.enemies.forEach((enemy, number) => {
      const { minRange, maxRange, canMoveAndAttack } = enemy.stats;
      const { zeros } = ground.blanks;
      const { standing, fromAfar } = (this.groups[Math.floor(number / BITS)] ??= {
        standing: zeros.slice(),
        fromAfar: zeros.slice(),
      });
      const bit = 1 << (number % BITS);
      for (const cell of canMoveAndAttack ? position.reachOf(enemy) : [enemy.cell]) {
        const isBuilding = position.at(cell)?.stats.unitClass.isStructure === true;
        if (cell !== enemy.cell && (isBuilding || !enemy.routes.canStopAt(cell))) continue;
        if (maxRange === 1) standing[cell.index] = (standing[cell.index] ?? 0) | bit;
        else
          for (const { index } of ground.around(cell, minRange, maxRange))
            fromAfar[index] = (fromAfar[index] ?? 0) | bit;
      }
    });
  }

  /**
   * In points of health, if all who can attack a piece on a cell do so.
   * `struck` is an enemy that it is about to leave with `healthOfStruck`.
   */
  damageTo(piece: Piece, cell: Cell, health: number, struck?: Piece, healthOfStruck = 0): number {
    const { enemies } = this;
    let fromAfar = 0;
    let fromBeside = 0;
    let countBeside = 0;
    let first = -BITS;
    for (const marks of this.groups) {
      first += BITS;
      for (let bits = attackersOf(marks, cell); bits !== 0; bits &= bits - 1) {
        const enemy = enemies[first + 31 - Math.clz32(bits & -bits)];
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

  threatens(enemy: Piece, cell: Cell): boolean {
    const number = this.enemies.indexOf(enemy);
    const marks = number < 0 ? undefined : this.groups[Math.floor(number / BITS)];
    return marks !== undefined && (attackersOf(marks, cell) & (1 << (number % BITS))) !== 0;
  }
}
