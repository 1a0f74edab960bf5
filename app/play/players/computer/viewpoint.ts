import type { Unit } from '../../board/board.ts';
import type { StatsTable } from '../../board/forecast/class-stats.ts';
import { Position } from '../../board/forecast/position.ts';
import { unitsSeenBy } from '../../board/sight.ts';
import type { Match } from '../../match/match.ts';

/** What one player sees of a match. The computer learns of the board in no other way. */
export class Viewpoint {
  constructor(
    private readonly match: Match,
    private readonly table: StatsTable,
    private readonly player: number,
  ) {}

  look(): Position {
    return Position.of(this.match, this.table, this.visibleUnits());
  }

  /** Whether the board is as the position has it. */
  agreesWith(position: Position): boolean {
    const { player, match } = this;
    let count = 0;
    for (const unit of this.visibleUnits()) {
      const cell = unit.inTransport ? undefined : position.ground.cellAt(unit.pos);
      if (!cell) continue;
      const piece = position.at(cell);
      if (piece?.health !== unit.health || piece.player !== unit.playerId) return false;
      count++;
    }
    return count === position.pieces.length && position.gold[player] === match.board.players[player]?.gold;
  }

  visibleUnits(): readonly Unit[] {
    return unitsSeenBy(this.match, this.player);
  }
}
