import type { Unit } from '../../board/board.ts';
import { StatsTable } from '../../board/forecast/class-stats.ts';
import { type Fight, fightOf } from '../../board/forecast/fights.ts';
import { Position } from '../../board/forecast/position.ts';
import { distance } from '../../board/tiles.ts';
import type { Match } from '../match.ts';

/** As `solveCombat` would give it, for an attacker that has already moved. */
export function forecastFight(match: Match, table: StatsTable, attacker: Unit, defender: Unit): Fight | undefined {
  // No circumstance lies further off.
  const near = match.board.units.filter(
    ({ pos }) => Math.min(distance(pos, attacker.pos), distance(pos, defender.pos)) <= 1,
  );
  const position = Position.of(match, table, near);
  const [striker, target] = [attacker, defender].map((unit) => position.pieces.find(({ id }) => id === unit.id));
  return striker && target && fightOf(position, striker, striker.cell, target);
}
