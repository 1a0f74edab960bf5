import { canAttack, canStrike, fightOf, shareTaken } from '../../board/forecast/fights.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { type Action, actionOf, imagine } from './actions.ts';
import { areEnemies } from './appraisal.ts';
import { ordersToFetchFellows } from './fetch-fellows.ts';
import type { Side } from './side.ts';

/** How hard to look. */
export interface Effort {
  /** Positions that may be tried for each unit whose death would win. */
  positions: number;
  /** Orders that may come before the blows: to clear the way, make room, or set up a critical hit. */
  preparations: number;
  /** It prepares only if the blows could do so many times the damage that is needed. 1 if left out. */
  margin?: number;
  /** Whether it also recruits or carries a unit to where a critical hit needs it. */
  fetchesHelp?: boolean;
}

const CELLS_BESIDE = 4;
const SOME_CELLS = 3;

/** Looks for orders that kill one unit in this turn. */
class KillSearch {
  private left: number;
  private readonly seen = new Set<string>();
  private readonly stops = new Map<Piece, Cell[]>();

  constructor(
    private readonly side: Side,
    private readonly at: Cell,
    private readonly effort: Effort,
  ) {
    this.left = effort.positions;
  }

  find(position: Position, preparations: number, done: readonly Action[] = []): Action[] | undefined {
    const victim = position.at(this.at);
    if (!victim || position.defeated.length > 0)
      return position.defeated.includes(this.side.player) ? undefined : [...done];
    const key =
      done
        .map(({ unitId, to, target }) => `${unitId} ${to.index} ${target.index}`)
        .sort()
        .join() + String(preparations);
    if (this.left <= 0 || this.seen.has(key)) return undefined;
    this.seen.add(key);
    const ready = position.pieces.filter((piece) => this.side.canOrder(piece));
    const needed = victim.health * (preparations > 0 ? (this.effort.margin ?? 1) : 1);
    if (this.mostDamage(position, ready, victim, preparations > 0) < needed) return undefined;
    for (const action of preparations > 0
      ? this.preparationsFor(position, ready, victim)
      : this.blowsAt(position, ready, victim)) {
      if (this.left-- <= 0) return undefined;
      const next = position.copy();
      imagine(next, this.side.appraisal, action);
      const found = this.find(next, Math.max(preparations - 1, 0), [...done, action]);
      if (found) return found;
    }
    return undefined;
  }

  private mayReach(piece: Piece, victim: Piece): boolean {
    const { moveRange, maxRange, canMoveAndAttack } = piece.stats;
    const reach = maxRange + (canMoveAndAttack ? moveRange : 0);
    return piece.cell.stepsTo(victim.cell) <= reach && this.side.mayAttack(piece, victim);
  }

  private cellsToStrike(position: Position, piece: Piece, victim: Piece): Cell[] {
    const { maxRange, canMoveAndAttack } = piece.stats;
    const stops = canMoveAndAttack ? this.stopsOf(position, piece) : [piece.cell];
    return stops.filter((cell) => cell.stepsTo(victim.cell) <= maxRange && canAttack(position, piece, cell, victim));
  }

  /** A piece belongs to one position, which the search never changes. */
  private stopsOf(position: Position, piece: Piece): Cell[] {
    let stops = this.stops.get(piece);
    if (!stops) this.stops.set(piece, (stops = position.stopsOf(piece)));
    return stops;
  }

  /** If all went well. Cover is taken as gone, since it shrinks with each blow. */
  private mostDamage(position: Position, ready: readonly Piece[], victim: Piece, mayClearWays: boolean): number {
    const exposure = (Math.max(shareTaken(position, victim, victim.cell, 0), 1) * victim.damageTakenPercent) / 100;
    const strikers = ready.filter((piece) => this.mayReach(piece, victim));
    const damageOf = ({ stats, health }: Piece): number =>
      stats.against(victim.stats).usual * health * exposure * (stats.critical ? stats.criticalMultiplier : 1) + 1;
    const sumOf = (pieces: readonly Piece[]): number => {
      const beside = pieces
        .filter(({ stats }) => stats.maxRange === 1)
        .map(damageOf)
        .sort((a, b) => b - a);
      const afar = pieces.filter(({ stats }) => stats.maxRange > 1).map(damageOf);
      // One who dies of the counter-attack makes room for another.
      return [...beside.slice(0, CELLS_BESIDE + 1), ...afar].reduce((sum, damage) => sum + damage, 0);
    };
    const most = sumOf(strikers);
    return mayClearWays || most < victim.health
      ? most
      : sumOf(strikers.filter((piece) => this.cellsToStrike(position, piece, victim).length > 0));
  }

  /** The hardest first. */
  private blowsAt(position: Position, ready: readonly Piece[], victim: Piece): Action[] {
    const blows = ready
      .filter((piece) => this.mayReach(piece, victim))
      .flatMap((piece) => {
        const cells = this.cellsToStrike(position, piece, victim);
        const own = cells.map((cell) => {
          const dealt = victim.health - fightOf(position, piece, cell, victim).defenderHealth;
          // Those with a choice should leave the cells beside the victim to those without.
          return actionOf(
            'attack',
            piece,
            cell,
            victim.cell,
            dealt + cell.stepsTo(victim.cell) / 10 + 1 / cells.length,
          );
        });
        return own.sort((a, b) => b.gain - a.gain).slice(0, piece.stats.maxRange > 1 ? SOME_CELLS : CELLS_BESIDE);
      });
    return blows.sort((a, b) => b.gain - a.gain);
  }

  private preparationsFor(position: Position, ready: readonly Piece[], victim: Piece): Action[] {
    const strikers = ready.filter((piece) => this.mayReach(piece, victim));
    const isOnAWay = ({ cell }: Piece): boolean =>
      strikers.some(
        (piece) => piece.cell.stepsTo(cell) + cell.stepsTo(victim.cell) <= piece.stats.moveRange + piece.stats.maxRange,
      );
    const blockers = position.pieces.filter(
      (other) => other !== victim && other.team === victim.team && isOnAWay(other),
    );
    const clearing = blockers.flatMap((blocker) =>
      this.blowsAt(position, ready, blocker).map((blow) => ({
        ...blow,
        gain: Math.min(blow.gain / blocker.health, 1) * 10 - blocker.cell.stepsTo(victim.cell),
      })),
    );
    const helping = ready.flatMap((piece) =>
      this.side.appraisal.roleOf(piece.stats).canMove ? this.stepsAside(position, piece, strikers, victim) : [],
    );
    const fetching = this.effort.fetchesHelp ? ordersToFetchFellows(position, this.side, strikers, victim) : [];
    return [...clearing, ...helping, ...fetching].sort((a, b) => b.gain - a.gain);
  }

  /** Moves that free a cell from which to strike, or that put a unit where a critical hit needs it. */
  private stepsAside(position: Position, piece: Piece, strikers: readonly Piece[], victim: Piece): Action[] {
    const others = strikers.filter((other) => other !== piece);
    const isInTheWay = others.some((other) => canStrike(other.stats, piece.cell, victim.stats, victim.cell, true));
    const isWanted = others.some(({ stats }) =>
      stats.critical?.circumstance === 'commanderBeside'
        ? piece.stats.unitClass.isCommander
        : stats === piece.stats && stats.critical?.circumstance.startsWith('fellow'),
    );
    if (!isInTheWay && !isWanted) return [];
    const stops = this.stopsOf(position, piece).slice(1);
    const near = isWanted ? stops.filter((cell) => cell.stepsTo(victim.cell) <= 2) : [];
    const away = isInTheWay ? stops.filter((cell) => cell.stepsTo(victim.cell) > 2).slice(0, 1) : [];
    return [...near, ...(away.length > 0 || !isInTheWay ? away : stops.slice(-1))].map((cell) =>
      actionOf('move', piece, cell, cell, 7),
    );
  }
}

/** Orders that defeat an enemy in this turn, if luck is as usual. */
export function findWin(position: Position, side: Side, effort: Effort): Action[] | undefined {
  const own = position.pieces.find((piece) => side.canOrder(piece));
  const victims = position.pieces.filter(
    (piece) => own && areEnemies(own, piece) && side.appraisal.roleOf(piece.stats).isVital,
  );
  const start = position.defeated.length > 0 ? Object.assign(position.copy(), { defeated: [] }) : position;
  for (const victim of victims) {
    const search = new KillSearch(side, victim.cell, effort);
    for (let preparations = 0; preparations <= effort.preparations; preparations++) {
      const found = search.find(start, preparations);
      if (found) return found;
    }
  }
  return undefined;
}
