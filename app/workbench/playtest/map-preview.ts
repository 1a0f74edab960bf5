import { boardOfMap } from '../../play/board/read-map.ts';
import { type BoardView, boardView } from '../../play/players/live/board-view.ts';
import { Catalogue } from '../../play/playset/catalogue.ts';
import type { Playset } from '../../play/playset/playset.ts';
import { Refusal } from '../../play/playset/refusal.ts';
import { capitalise } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';

/** A map before its first turn, and the name that loads it. No script runs. `index` counts within a campaign. */
export function mapPreview(playset: Playset, path: string, index: number): { name: string; board: BoardView } {
  const map = playset.maps.filter(({ file, campaign }) => file === path || campaign?.file === path)[index];
  if (!map) throw new UserError(`${path} has no map that can be read.`, 'See its problems.');
  const catalogue = new Catalogue(playset);
  try {
    return {
      name: map.name,
      board: boardView({ catalogue, board: { ...boardOfMap(map.content, catalogue), fog: false } }),
    };
  } catch (error) {
    if (error instanceof Refusal) throw new UserError(`${path} cannot be shown.`, `${capitalise(error.message)}.`);
    throw error;
  }
}
