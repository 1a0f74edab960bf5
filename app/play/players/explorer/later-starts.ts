import { groupBy } from '../../../pure/collections.ts';
import { isSameTile } from '../../../pure/tiles.ts';
import type { Board } from '../../board/board.ts';
import type { Setup } from '../../board/setup.ts';
import { allTiles, indexOf, tileOf } from '../../board/tiles.ts';
import { unitsOnBoard } from '../../board/units.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import type { Command } from '../../match/commands.ts';
import { actorOf } from './command-parts.ts';

/** A start with the units, terrain and gold of a board. With `seatOf`, its players sit elsewhere. */
function setupLike(board: Board, original: Setup, seatOf: (player: number) => number): Setup {
  const ground = original.terrain ?? 'plains';
  const byTerrain = groupBy(allTiles(board), (place) => board.terrain[indexOf(board, place)] ?? ground);
  byTerrain.delete(ground);
  return {
    ...original,
    paint: Object.fromEntries(byTerrain),
    players: board.players.map((_, id) => ({
      ...original.players?.[seatOf(id)],
      gold: board.players[seatOf(id)]?.gold,
    })),
    units: unitsOnBoard(board).map(({ unitClassId, playerId, pos, health, grooveCharge }) => ({
      ...{ class: unitClassId, player: seatOf(playerId), ...tileOf(pos) },
      ...{ health: health === 100 ? undefined : health, grooveCharge: grooveCharge || undefined },
    })),
  };
}

/** With the unit already where its order takes it. */
function withoutMove(setup: Setup, command: Command): Replay[] {
  const at = actorOf(command);
  if (command.type !== 'order' || !at || !command.moveTo) return [];
  const { moveTo, ...rest } = command;
  const units = setup.units?.map((placed) => (isSameTile(placed, at) ? { ...placed, ...tileOf(moveTo) } : placed));
  return [{ start: { setup: { ...setup, units } }, commands: [{ ...rest, unit: moveTo }] }];
}

/** Replays that start where all but the last command have led, shortest first. Taking out commands one by one cannot find these. */
export function laterStarts({ start, commands }: Replay, boardAfter: (replay: Replay) => Board | undefined): Replay[] {
  const last = commands.at(-1);
  const board = last && 'setup' in start && boardAfter({ start, commands: commands.slice(0, -1) });
  if (!board) return [];
  const { player } = board;
  const swapped = setupLike(board, start.setup, (id) => (id === player ? 0 : id === 0 ? player : id));
  const waiting = Array.from({ length: player }, (): Command => ({ type: 'endTurn' }));
  return [
    ...withoutMove(swapped, last),
    { start: { setup: swapped }, commands: [last] },
    { start: { setup: setupLike(board, start.setup, (id) => id) }, commands: [...waiting, last] },
  ];
}
