import type { Named } from '../../../app/pure/names.ts';
import type { Pieces } from '../../../app/workbench/playtest/pieces.ts';
import { toldApart } from '../../text.ts';
import { take } from './actions.ts';
import { type Editor, handOf } from './editor.ts';

export function terrainsOf({ pieces, choices, layout }: Editor): Pieces['terrains'] {
  const offered = new Set([...choices.placeable, ...layout.terrain]);
  return toldApart(pieces.terrains.filter(({ id, isOwn }) => isOwn || offered.has(id)));
}

/** By their headings. */
export function unitGroupsOf({ pieces, choices }: Editor): [string, Pieces['classes']][] {
  const groups = Map.groupBy(
    toldApart(pieces.classes).sort((a, b) => a.name.localeCompare(b.name)),
    ({ id, isOwn, isStructure, isCommander }) => {
      if (choices.unlisted.includes(id)) return 'Others';
      return isCommander ? 'Commanders' : isOwn ? 'This mod' : isStructure ? 'Structures' : 'Units';
    },
  );
  return (['This mod', 'Structures', 'Units', 'Commanders', 'Others'] as const).flatMap((title) => {
    const members = groups.get(title);
    return members ? [[title, members]] : [];
  });
}

export interface Offer extends Named {
  isTaken: boolean;
  take: () => void;
}

/** What can be put on the board in the layer at hand, in the order of its panel. */
export function offersOf(editor: Editor): Offer[] {
  const { layer, terrain, unitClass, location } = handOf(editor);
  if (layer === 'locations')
    return editor.layout.locations.map(({ id, name }) => ({
      ...{ id: String(id), name, isTaken: id === location },
      take: () => take(editor, layer, { location: id }),
    }));
  const isTerrain = layer === 'terrain';
  const pieces = isTerrain ? terrainsOf(editor) : unitGroupsOf(editor).flatMap(([, members]) => members);
  return pieces.map(({ id, name, otherNames }) => ({
    ...{ id, name, otherNames, isTaken: id === (isTerrain ? terrain : unitClass) },
    take: () => take(editor, layer, isTerrain ? { terrain: id } : { unitClass: id }),
  }));
}
