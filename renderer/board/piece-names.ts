import { type Named, briefNameAndId } from '../../app/pure/names.ts';

/** "Village (city)". A map may hold a piece that the mod no longer has. */
export function labelAmong(pieces: readonly Named[], id: string): string {
  const piece = pieces.find((other) => other.id === id);
  return piece ? briefNameAndId(piece) : id;
}

/** "Village", with its id only if another of the pieces has that name too. */
export function nameAmong(pieces: readonly Named[], id: string): string {
  const piece = pieces.find((other) => other.id === id);
  const isUnique = piece && !pieces.some((other) => other !== piece && other.name === piece.name);
  return isUnique ? piece.name : labelAmong(pieces, id);
}
