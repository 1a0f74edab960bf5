import path from 'node:path';
import { textMapsOf } from '../../mod/maps/mod-maps.ts';
import { type Campaign, withItsMaps } from '../../mod/maps/model.ts';
import { placeOf } from '../../mod/maps/text/places.ts';
import { folderOf, isMapText, isWithin } from '../../pure/mod-paths.ts';
import { field, textOf } from '../../pure/yaml-tree.ts';
import { UserError } from '../../support/user-error.ts';
import type { Renamer } from './renamer.ts';

/** A campaign names its maps by their paths from its folder. */
function renameMembers(renamer: Renamer, campaign: Campaign, movedPath: (path: string) => string): void {
  for (const mission of campaign.maps) {
    const [listed, member] = [placeOf(mission, 'map'), mission.map && placeOf(mission.map)?.file];
    if (!listed || !member) continue;
    const [folder, moved] = [folderOf(movedPath(listed.file.path)), movedPath(member.path)];
    if (!isWithin(folder, moved))
      throw new UserError(
        `${listed.file.path} lists ${member.path}, so the two must stay in one folder.`,
        'Take the map out of the campaign first, or move the whole folder.',
      );
    const [before, after] = [
      path.posix.relative(folderOf(listed.file.path), member.path),
      path.posix.relative(folder, moved),
    ];
    if (before !== after) renamer.replace({ file: listed.file, span: listed.at }, textOf(listed.node) ?? before, after);
  }
}

/** Keeps text maps what they were when they move. An id that follows from the path is written down. */
export function moveTextMaps(renamer: Renamer, from: string, to: string): void {
  const movedPath = (file: string): string => (isWithin(from, file) ? to + file.slice(from.length) : file);
  for (const { content } of textMapsOf(renamer.authoring.mod)) {
    if (content.kind === 'campaign') renameMembers(renamer, content, movedPath);
    for (const part of withItsMaps(content)) {
      const { file, node } = placeOf(part) ?? {};
      const moved = file && movedPath(file.path);
      if (moved && moved !== file.path && isMapText(moved) && !field(node, 'uniqueId'))
        renamer.keep(moved, 'uniqueId', part.uniqueId);
    }
  }
}
