import { GAME_LOCATIONS } from '../../mod/triggers/parameter-types.ts';
import type { Tile } from '../../pure/tiles.ts';
import type { Board, Location } from './board.ts';

/** The locations that the game keeps itself. Published mods confirm only the id of `last_unit`. */
export const META_LOCATIONS = new Map(GAME_LOCATIONS.map(({ word, stored }) => [word, stored]));

/** One that the map lacks is empty. */
export function locationById({ locations }: Board, id: number): Location {
  return locations.find((location) => location.id === id) ?? { id, name: '', positions: [] };
}

export function setLocation(board: Board, id: number, positions: Tile[]): void {
  const location = locationById(board, id);
  location.positions = positions;
  if (!board.locations.includes(location)) board.locations.push(location);
}
