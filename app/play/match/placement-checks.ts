import { playerLabel } from '../../pure/players.ts';
import { isSameTile, isOnBoard } from '../../pure/tiles.ts';
import type { Unit } from '../board/board.ts';
import { canStandAt, canStandOn, neighboursOf, terrainAt, tileName } from '../board/tiles.ts';
import { unitName, unitsOnBoard } from '../board/units.ts';
import type { Match } from './match.ts';

// Where the mod's scripts have left units. Those off the map or in a transport stand nowhere, and the dead are about to go.
// Mods also put invisible units anywhere, as markers.

const ASK_FIRST = 'Ask Wargroove.canStandAt(unitClassId, pos) first.';
const PUT_BACK =
  "After execute, the game puts the verb's unit on the end of its path. To move it elsewhere, set its pos in onPostUpdateUnit.";

function checkGround(match: Match, unit: Unit, isKilled: boolean): void {
  const { board, catalogue, pending } = match;
  const [blame, unitClass] = [pending.placed.get(unit.id), catalogue.classOf(unit)];
  if (!blame || unit.health <= 0 || canStandAt(match, unitClass, unit.pos)) return;
  // A class that can stand nowhere is only ever put down by scripts.
  if (![...catalogue.terrains.values()].some((terrain) => canStandOn(board.biome, unitClass, terrain))) return;
  const ground = catalogue.nameOf('terrain', terrainAt(match, unit.pos).id);
  match.violates({
    ...blame,
    rule: 'unit-cannot-stand',
    message: `This leaves ${unitName(match, unit)} on ${ground}, where it cannot stand${isKilled ? ', so it dies' : ''}.`,
    hint: isKilled ? `${ASK_FIRST} If it is meant to die, set its health to 0.` : ASK_FIRST,
  });
}

/** For a unit that is about to die of where it was moved to. A script that means it to, as the game's do, hides it. */
export function checkFatalMove(match: Match, unit: Unit): void {
  if (!match.pending.invisible.has(unit.id)) checkGround(match, unit, true);
}

function checkCompany(match: Match, unit: Unit, others: Unit[]): void {
  const blame = match.pending.placed.get(unit.id);
  const other = others.find(({ pos }) => isSameTile(pos, unit.pos));
  if (!blame || !other) return;
  const [placed, present] = [unit, other].map(
    ({ unitClassId, playerId }) =>
      `${match.catalogue.nameOf('unitClass', unitClassId)} of ${playerLabel(playerId, match.board.players)}`,
  );
  match.violates({
    ...blame,
    rule: 'stacked-units',
    message: `This leaves two units on the tile ${tileName(unit.pos)}: ${placed} and ${present}.`,
    hint:
      match.pending.putBack === unit.id
        ? PUT_BACK
        : "See first that Wargroove.getUnitAt(pos) is nil, or move the other unit away. Mind the tile that the verb's own unit moves to, and units that fog hides.",
  });
}

/** A mod parks a unit far out, or off a corner. One that is just over an edge was more likely pushed too far. */
function checkEdge(match: Match, unit: Unit): void {
  const { board, pending } = match;
  const blame = pending.placed.get(unit.id);
  if (!blame || unit.inTransport || isOnBoard(board, unit.pos) || neighboursOf(board, unit.pos).length === 0) return;
  match.violates({
    ...blame,
    rule: 'unit-cannot-stand',
    isSlight: true,
    message: `This leaves ${unitName(match, unit)}, just over the edge of the map, where nobody can reach it.`,
    hint: 'Keep x and y from 0 to one less than those of Wargroove.getMapSize(). To park a unit, put it further out.',
  });
}

/** At the end of a step, since within one a swap has two units on a tile. Of those two, the later to come is blamed. */
export function checkPlacements(match: Match): void {
  const { board, pending } = match;
  const isPresent = ({ id, health }: Unit): boolean => health > 0 && !pending.invisible.has(id);
  if (pending.placed.size === 0) return;
  for (const unit of board.units.filter(isPresent)) checkEdge(match, unit);
  let standing = unitsOnBoard(board).filter(isPresent);
  for (const id of [...pending.placed.keys()].reverse()) {
    const unit = standing.find((other) => other.id === id);
    if (!unit) continue;
    standing = standing.filter((other) => other !== unit);
    checkCompany(match, unit, standing);
    checkGround(match, unit, false);
  }
}
