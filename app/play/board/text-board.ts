import { playerLabel } from '../../pure/players.ts';
import { type Tile, unitAt } from '../../pure/tiles.ts';
import { type Battle, NEUTRAL, type Unit } from './board.ts';
import { allTiles, terrainAt, tileName } from './tiles.ts';

const CELL = 4;
const MARKS = new Map(
  Object.entries({
    plains: '.',
    road: '=',
    bridge: '#',
    forest: '&',
    mountain: '^',
    river: '~',
    sea: '~~',
    ocean: '~~~',
    wall: '|||',
  }),
);

const markOf = (terrain: string): string => MARKS.get(terrain) ?? terrain.slice(0, 2).toLowerCase();

function tokenOf({ unitClassId, playerId }: Unit): string {
  const letters = unitClassId.replace(/^commander_(.)/, '*$1').slice(0, 2);
  return letters.toUpperCase() + (playerId === NEUTRAL ? '-' : String(playerId + 1));
}

function unitLine({ catalogue }: Battle, unit: Unit): string {
  const notes = [
    unit.grooveCharge > 0 && `groove ${unit.grooveCharge}`,
    unit.hadTurn && 'has acted',
    ...unit.state.map(({ key, value }) => `${key}=${value}`),
  ];
  const place = unit.inTransport ? `in unit ${unit.transportedBy}` : `at ${tileName(unit.pos)}`;
  return [
    `${tokenOf(unit)} unit ${unit.id}: ${catalogue.nameOf('unitClass', unit.unitClassId)} ${place}`,
    `health ${unit.health}`,
    ...notes,
  ]
    .filter(Boolean)
    .join(', ');
}

/** The board for a terminal: a grid, what its marks mean, and a line for each unit. */
export function textBoard(battle: Battle): string {
  const { board } = battle;
  const cellAt = (tile: Tile): string => {
    const unit = unitAt(board, tile);
    return unit ? tokenOf(unit) : markOf(terrainAt(battle, tile).id);
  };
  const row = (label: string, cell: (x: number) => string): string =>
    `${label.padStart(2)}  ${Array.from({ length: board.width }, (_, x) => cell(x).padEnd(CELL)).join('')}`.trimEnd();
  const terrains = new Set(allTiles(board).map((tile) => terrainAt(battle, tile).id));
  const players = board.players.map(
    ({ gold, outcome }, id) => `${playerLabel(id, board.players)}: ${outcome ?? `${gold} gold`}`,
  );
  return [
    `Turn ${board.turn}, ${board.isOver ? 'the match is over' : `${playerLabel(board.player, board.players)} to act`}. ${players.join(', ')}`,
    row('', String),
    ...Array.from({ length: board.height }, (_, y) => row(String(y), (x) => cellAt({ x, y }))),
    Array.from(terrains, (id) => `${markOf(id)} ${battle.catalogue.nameOf('terrain', id)}`).join('   '),
    ...board.units.map((unit) => unitLine(battle, unit)),
  ].join('\n');
}
