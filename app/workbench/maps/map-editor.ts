// What the map editor shows of a text, saved or not.
import { editMap } from '../../edit/maps/edit-map.ts';
import { type MapSetting, MapText } from '../../edit/maps/map-text.ts';
import { type ValueRename, renameValue } from '../../edit/maps/rename-value.ts';
import { type Mention, mentionsIn } from '../../edit/maps/write-steps.ts';
import { GAMES } from '../../games/games.ts';
import { type Finding, tidyFindings } from '../../mod/finding.ts';
import { tilesetsOf } from '../../mod/maps/convert.ts';
import { textMapsOf } from '../../mod/maps/mod-maps.ts';
import type { Mod } from '../../mod/mod.ts';
import { vocabularyOf } from '../../mod/triggers/vocabulary.ts';
import { uniqueBy } from '../../pure/collections.ts';
import type { MapEdit } from '../../pure/maps/edits.ts';
import type { MapLayout } from '../../pure/maps/layout.ts';
import { folderOf, isWithin } from '../../pure/mod-paths.ts';
import { UserError } from '../../support/user-error.ts';

export interface EditableMap {
  layout: MapLayout;
  /** The title of the game, if its terrain cannot be painted. */
  unpaintable?: string;
  /** The triggers that name something by its id, or a player by seat. */
  mentions: { kind: Mention['kind']; id: number; trigger: string }[];
}

export type MapReading = EditableMap | { mistakes: Finding[] };

function settingOf(mod: Mod, path: string): MapSetting {
  const campaign = textMapsOf(mod).find(
    ({ file, content }) => content.kind === 'campaign' && isWithin(folderOf(file.path), path),
  );
  return { path, game: mod.game, vocabulary: vocabularyOf(mod), campaignFlags: campaign?.content.flags };
}

function editable(source: MapText): EditableMap {
  const { title, maps } = GAMES[source.map.game];
  const mentions = mentionsIn(source).map(({ kind, id, trigger }) => ({ kind, id, trigger: trigger.id }));
  return {
    layout: source.layout,
    unpaintable: maps.canPaint ? undefined : title,
    mentions: uniqueBy(mentions, (mention) => JSON.stringify(mention)),
  };
}

export function readForEditor(mod: Mod, path: string, text: string): MapReading {
  const read = MapText.read(text, settingOf(mod, path));
  return Array.isArray(read) ? { mistakes: tidyFindings(read) } : editable(read);
}

function readWhole(mod: Mod, path: string, text: string): MapText {
  const read = MapText.read(text, settingOf(mod, path));
  if (!Array.isArray(read)) return read;
  throw new UserError(`${path} has a mistake, so it cannot be changed here.`, 'Correct it in the YAML first.');
}

export function renameInMap(mod: Mod, path: string, text: string, rename: ValueRename): { text: string } {
  return { text: renameValue(readWhole(mod, path, text), rename) };
}

export async function editOnBoard(
  mod: Mod,
  path: string,
  text: string,
  edits: readonly MapEdit[],
): Promise<{ text: string; map: EditableMap }> {
  const read = readWhole(mod, path, text);
  const edited = editMap(read, edits, await tilesetsOf(GAMES[read.map.game], mod));
  return { text: edited.yaml.text, map: editable(edited) };
}
