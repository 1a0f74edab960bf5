import { type Named, briefNameAndId } from '../../app/pure/names.ts';

/** "Village (city)". A map may hold a piece that the mod no longer has. */
export function labelAmong(pieces: readonly Named[], id: string): string {
  const piece = pieces.find((other) => other.id === id);
  return piece ? briefNameAndId(piece) : id;
}
