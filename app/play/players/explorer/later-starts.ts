import { groupBy } from '../../../pure/collections.ts';
import { isSameTile } from '../../../pure/tiles.ts';
import { type Battle, type Board, NEUTRAL, type Unit } from '../../board/board.ts';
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
      ...(health !== 100 && { health }),
      ...(grooveCharge !== 0 && { grooveCharge }),
    })),
  };
}

/** What a board has besides its units, terrain and gold. A map's triggers are not among it. */
function settingsOf(board: Board): Setup {
  const { width, height, biome, fog, luck, seed, weather, prices, gizmos, locations } = board;
  return {
    ...{ width, height, biome, fog, luck, seed, weather, prices, gizmos },
    players: board.players.map(({ team, isHuman }) => ({ team, isHuman })),
    namedLocations: Object.fromEntries(
      locations.flatMap(({ name, positions }) => (name === '' ? [] : [[name, positions]])),
    ),
  };
}

/** With which of its units have acted, and what scripts have stored on them. */
function withStates(setup: Setup, board: Board): Setup {
  const options = unitsOnBoard(board).map(({ hadTurn, state }) => ({
    ...(hadTurn && { hadTurn }),
    ...(state.length > 0 && { state: Object.fromEntries(state.map(({ key, value }) => [key, value])) }),
  }));
  return { ...setup, units: setup.units?.map((unit, index) => ({ ...unit, ...options[index] })) };
}

/** So that the player in turn is the first. */
function swappingSeats({ player }: Board): (id: number) => number {
  return (id) => (id === player ? 0 : id === 0 ? player : id);
}

function endTurns(count: number): Command[] {
  return Array.from({ length: count }, () => ({ type: 'endTurn' }));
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
  const swapped = setupLike(board, start.setup, swappingSeats(board));
  return [
    ...withoutMove(swapped, last),
    { start: { setup: swapped }, commands: [last] },
    { start: { setup: setupLike(board, start.setup, (id) => id) }, commands: [...endTurns(board.player), last] },
  ];
}

/**
 * Replays that skip most of a whole match, cheapest first. They start on the board before its last command,
 * at once or in the same turn. The last keeps the match's own start, for the sake of a map's triggers.
 */
export function startsNearTheEnd({ start, commands }: Replay, { board, catalogue }: Battle): Replay[] {
  const last = commands.slice(-1);
  const turns = commands.slice(0, -1).filter(({ type }) => type === 'endTurn');
  const seated = (seatOf: (id: number) => number): Replay['start'] => ({
    setup: withStates(setupLike(board, settingsOf(board), seatOf), board),
  });
  const mayRegenerate = (unit: Unit): boolean => {
    const { regeneration, maxHealth } = catalogue.classOf(unit);
    return regeneration < 0 || (regeneration > 0 && unit.health < maxHealth && unit.playerId !== NEUTRAL);
  };
  // The turns that pass heal some units, and let all act again.
  const corrections = unitsOnBoard(board)
    .filter((unit) => unit.hadTurn || mayRegenerate(unit))
    .map(({ pos, health, hadTurn }): Command => ({ type: 'set', unit: tileOf(pos), options: { health, hadTurn } }));
  return [
    { start: seated(swappingSeats(board)), commands: last },
    { start: seated((id) => id), commands: [...turns, ...corrections, ...last] },
    { start, commands: [...turns, ...last] },
  ];
}
