// All the maps and campaigns of a mod, whichever form they have.
import type { Game } from '../../games/game.ts';
import { groupBy } from '../../pure/collections.ts';
import { folderOf, isCampaignText, isTextMap, isWithin } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { memoized, memoizedByAll } from '../../support/memo.ts';
import { mapOf } from '../assets/readers.ts';
import { filesOf } from '../assets/roles.ts';
import { type Finding, type Outcome, type Problem, hasErrors } from '../finding.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';
import { STRAY_SOURCES } from '../stray-folders.ts';
import type { Vocabulary } from '../triggers/vocabulary.ts';
import { contentOf } from './binary.ts';
import { type MapOrCampaign, mapsWithin } from './model.ts';
import { steadyVocabularyOf } from './step-uses.ts';
import { readText, unbuildableFindings } from './text/read-text.ts';
import { placeOf } from './text/places.ts';
import { INVALID_MAP } from './text/reader.ts';

export interface MapSource {
  /** For a campaign's folder, its `campaign.yaml`. */
  file: SourceFile;
  isText: boolean;
  content: MapOrCampaign;
  /** False for a text with mistakes, which is given as far as it could be read. */
  isWhole: boolean;
}

/** The text maps in the folder of a `campaign.yaml`. Empty for any other file. */
function membersOf({ path }: SourceFile, { snapshot }: Mod): SourceFile[] {
  return isCampaignText(path)
    ? snapshot.maps.filter((file) => isTextMap(file.path) && isWithin(folderOf(path), file.path))
    : [];
}

const readSource = memoizedByAll(
  (
    file: SourceFile,
    game: Game,
    vocabulary: Vocabulary,
    modId: string,
    ...members: SourceFile[]
  ): Outcome<MapSource> => {
    const folder = new Map(members.map((own) => [own.path.slice(folderOf(file.path).length + 1), own]));
    const seed = `${modId}/${file.path.normalize('NFC').toLowerCase()}`;
    const { value: content, findings } = readText(file, folder, { game, vocabulary }, seed);
    return { value: content && { file, isText: true, content, isWhole: !hasErrors(findings) }, findings };
  },
);

/** Reads a text as the mod would, also one that is not saved yet. */
export function textSourceOf(file: SourceFile, mod: Mod): Outcome<MapSource> {
  return readSource(file, mod.game, steadyVocabularyOf(mod), mod.id, ...membersOf(file, mod));
}

const binarySourceOf = memoized((file: SourceFile): MapSource | undefined => {
  const stored = mapOf(file).value;
  const content = stored && file.attempt(INVALID_MAP, () => contentOf(stored)).value;
  return content && { file, isText: false, content, isWhole: true };
});

const textOutcomesOf = memoized((mod: Mod): Outcome<MapSource>[] => {
  const members = new Set(mod.snapshot.maps.flatMap((file) => membersOf(file, mod)));
  return mod.snapshot.maps.filter((file) => !members.has(file)).map((file) => textSourceOf(file, mod));
});

export const textMapsOf = memoized((mod: Mod): MapSource[] => textOutcomesOf(mod).flatMap(({ value }) => value ?? []));

/** The name under which the game looks for it. */
export function assetPathOf({ kind, uniqueId }: MapOrCampaign): string {
  return kind === 'map' ? `maps/skirmish/map-${uniqueId}.map` : `campaigns/campaign-${uniqueId}.cmp`;
}

/** The text that is packed in place of each of these files, which it was exported from. */
export const replacedMapsOf = memoized((mod: Mod): ReadonlyMap<SourceFile, MapSource> => {
  const texts = new Map(textMapsOf(mod).map((source) => [assetPathOf(source.content), source]));
  return new Map(
    (texts.size > 0 ? filesOf(mod, 'map') : []).flatMap((file) => {
      const content = binarySourceOf(file)?.content;
      const text = texts.get(file.assetPath) ?? (content && texts.get(assetPathOf(content)));
      return text ? [[file, text] as const] : [];
    }),
  );
});

/** Those that are packed and can be read, the editor's first. */
export const mapSourcesOf = memoized((mod: Mod): MapSource[] => [
  ...filesOf(mod, 'map').flatMap((file) => (replacedMapsOf(mod).has(file) ? [] : (binarySourceOf(file) ?? []))),
  ...textMapsOf(mod),
]);

function findingAt({ file, content }: MapSource, key: string, problem: Omit<Problem, 'rule' | 'severity'>): Finding {
  return file.finding(placeOf(content, key)?.at, { rule: INVALID_MAP, severity: 'error', ...problem });
}

const textsByAsset = memoized((mod: Mod) =>
  groupBy(textMapsOf(mod), ({ content }) => assetPathOf(content).toLowerCase()),
);

function misfits(source: MapSource, mod: Mod): Finding[] {
  const { content } = source;
  const { game, uniqueId, kind } = content;
  const other = textsByAsset(mod).get(assetPathOf(content).toLowerCase())?.[0];
  return [
    game !== mod.game.id &&
      findingAt(source, 'game', {
        message: `The ${kind} is for ${game}, and the mod is for ${mod.game.id}.`,
        hint: 'Move it to a mod for that game.',
      }),
    !/^[\w-]{1,64}$/.test(uniqueId) &&
      findingAt(source, 'uniqueId', {
        message: `${quote(uniqueId)} cannot be part of a file's name.`,
        hint: 'Delete this line, and an id is made for it.',
      }),
    other &&
      other !== source &&
      findingAt(source, 'uniqueId', {
        message: `${other.file.path} has the same uniqueId, so the game would have only one of them.`,
        hint: 'Delete this line, and an id is made for it.',
      }),
  ].filter((finding) => typeof finding === 'object');
}

function unlistedMembers({ file, content, isWhole }: MapSource, mod: Mod): Finding[] {
  const listed = new Set(mapsWithin(content).map((map) => placeOf(map)?.file));
  return (isWhole ? membersOf(file, mod) : [])
    .filter((member) => !listed.has(member))
    .map((member) =>
      member.finding(undefined, {
        rule: STRAY_SOURCES,
        severity: 'warning',
        message: `${member.path} is not packed: it is in a campaign's folder, and the campaign does not list it.`,
        hint: `Add it under "maps" in ${file.path}, or move it out of that folder.`,
      }),
    );
}

export function textReadingFindings(mod: Mod): Finding[] {
  return textOutcomesOf(mod).flatMap(({ findings }) => findings);
}

/** What keeps a text from being packed, or a file from being in the pack. */
export function textMapFindings(mod: Mod): Finding[] {
  return [
    ...textReadingFindings(mod),
    ...textMapsOf(mod).flatMap((source) => [
      ...unbuildableFindings(source.content),
      ...misfits(source, mod),
      ...unlistedMembers(source, mod),
    ]),
    ...Array.from(replacedMapsOf(mod), ([file, text]) =>
      file.finding(undefined, {
        rule: 'name-clash',
        severity: 'warning',
        message: `This is left out of the pack: ${text.file.path} has the same uniqueId, and takes its place.`,
        hint: "Delete the one that you no longer edit. The official packer copies this one back from the game's saves.",
      }),
    ),
  ];
}
