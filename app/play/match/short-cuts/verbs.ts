import { type Tile, isSameTile, unitAt } from '../../../pure/tiles.ts';
import { NEUTRAL, type Stance, type Unit } from '../../board/board.ts';
import { eventUnit } from '../../board/events.ts';
import type { StatsTable } from '../../board/forecast/class-stats.ts';
import { canStrike } from '../../board/forecast/fights.ts';
import { type Cell, groundOf } from '../../board/ground.ts';
import { META_LOCATIONS, setLocation } from '../../board/locations.ts';
import { areAllies } from '../../board/players.ts';
import { tileOf } from '../../board/tiles.ts';
import { addUnit, costOf, recruitsOf } from '../../board/units.ts';
import type { Match, Order, VerbShortCut } from '../match.ts';

// What the game's four commonest verbs do, without their scripts.

function mark({ board }: Match, name: string, ...tiles: Tile[]): void {
  setLocation(board, META_LOCATIONS.get(name) ?? 0, tiles.map(tileOf));
}

function conclude(match: Match, { unit, move }: Order): void {
  unit.hadTurn = true;
  mark(match, 'last_move_path', ...move.path);
  mark(match, 'last_unit', unit.pos);
}

function markClash(match: Match, { unit, target }: Order): { attackerId: number; defenderId: number } {
  mark(match, 'last_attacker', unit.pos);
  mark(match, 'last_defender', target);
  return { attackerId: unit.id, defenderId: unitAt(match.board, target)?.id ?? -1 };
}

/** Row by row, as the scripts list them. */
function tilesOfOthers(
  match: Match,
  end: Stance,
  range: number,
  isWanted: (other: Unit, from: Cell, to: Cell) => boolean,
): Tile[] {
  const ground = groundOf(match);
  const from = ground.cellAt(end);
  const found: Cell[] = [];
  for (const other of match.board.units) {
    const isNear = Math.abs(other.pos.x - end.x) + Math.abs(other.pos.y - end.y) <= range && !other.inTransport;
    const to = isNear ? ground.cellAt(other.pos) : undefined;
    if (from && to && isWanted(other, from, to)) found.push(to);
  }
  return found.sort((a, b) => a.index - b.index).map(tileOf);
}

function attack(tableFor: (match: Match) => StatsTable): VerbShortCut {
  return {
    targets(match, unit, end) {
      const table = tableFor(match);
      const stats = table.of(unit.unitClassId);
      return tilesOfOthers(match, end, stats.maxRange, ({ playerId, unitClassId }, from, to) => {
        const isEnemy = playerId !== NEUTRAL && !areAllies(match.board, playerId, unit.playerId);
        return isEnemy && canStrike(stats, from, table.of(unitClassId), to, !isSameTile(end, unit.pos));
      });
    },
    execute(match, order) {
      match.pending.clashes.push({ type: 'combat', ...markClash(match, order), path: order.move.path });
      conclude(match, order);
    },
  };
}

const capture: VerbShortCut = {
  targets: (match, _, end) =>
    tilesOfOthers(match, end, 1, (other) => other.playerId === NEUTRAL && match.catalogue.classOf(other).canBeCaptured),
  execute(match, order) {
    match.pending.clashes.push({ type: 'capture', ...markClash(match, order) });
    conclude(match, order);
  },
};

const recruit: VerbShortCut = {
  targets(match, unit, end, chosen) {
    const { board, catalogue } = match;
    const [ground, player, unitClass] = [groundOf(match), board.players[unit.playerId], catalogue.classes.get(chosen)];
    const isAffordable = unitClass && player && costOf(board, unitClass) <= player.gold;
    if (
      chosen !== '' &&
      !(isAffordable && !player.bannedRecruits.includes(chosen) && recruitsOf(match, unit).includes(chosen))
    )
      return [];
    const centre = ground.cellAt(end);
    return (centre ? ground.around(centre, 1, 1) : [])
      .filter((cell) => (!unitClass || ground.routesOf(unitClass).canStopAt(cell)) && !unitAt(board, cell))
      .map(tileOf);
  },
  execute(match, order) {
    const { board, catalogue } = match;
    const { playerId } = order.unit;
    const [player, unitClass] = [board.players[playerId], catalogue.classOf({ unitClassId: order.strParam })];
    if (player) player.gold -= costOf(board, unitClass);
    const recruited = addUnit(board, unitClass, playerId, order.target);
    recruited.hadTurn = true;
    match.emit({ type: 'appearance', unit: eventUnit(recruited) });
    mark(match, 'last_recruit', order.target);
    conclude(match, order);
  },
};

/** By the script that each stands for. */
export function verbShortCuts(tableFor: (match: Match) => StatsTable): ReadonlyMap<string, VerbShortCut> {
  return new Map([
    ['verbs/wait', { targets: () => [], execute: conclude }],
    ['verbs/attack', attack(tableFor)],
    ['verbs/capture', capture],
    ['verbs/recruit', recruit],
  ]);
}
