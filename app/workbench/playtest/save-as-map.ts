import { type ChangeSet, Changes } from '../../edit/changes.ts';
import { requirePainting } from '../../edit/scaffold/map.ts';
import { printMapText, uniqueIdFrom } from '../../mod/maps/text/map-text.ts';
import type { Mod } from '../../mod/mod.ts';
import { vocabularyOf } from '../../mod/triggers/vocabulary.ts';
import { boardAsMap } from '../../play/board/board-as-map.ts';
import type { Battle } from '../../play/board/board.ts';
import { mapsOf } from '../../play/playset/map-list.ts';
import { MAPS, TEXT_MAP_ENDING } from '../../pure/mod-paths.ts';
import { fileNameFrom } from '../../pure/names.ts';

/** In a new file, named after the map. */
export function planSaveAsMap(mod: Mod, name: string, battle: Battle): ChangeSet {
  requirePainting(mod);
  const changes = new Changes(mod);
  const path = changes.freePath(`${MAPS}/${fileNameFrom(name, 'map')}`, TEXT_MAP_ENDING);
  const origin = mapsOf(mod).find((listed) => listed.name === battle.board.map);
  const { map, notes } = boardAsMap(battle, mod.game.id, origin?.content);
  const uniqueId = uniqueIdFrom([mod.id, path, ...mapsOf(mod).map(({ content }) => content.uniqueId)].join('/'));
  changes.create(path, printMapText({ ...map, name, uniqueId }, vocabularyOf(mod)));
  changes.notes.push(...notes.map((message) => ({ message })));
  return changes.finish(`Save the map ${name}`);
}
