// Between the model and a campaign's folder: a `campaign.yaml`, and a text for each of its maps.
import type { Game } from '../../../games/game.ts';
import { GAMES } from '../../../games/games.ts';
import { CAMPAIGN_FILE, TEXT_MAP_ENDING } from '../../../pure/mod-paths.ts';
import { fileNameFrom } from '../../../pure/names.ts';
import { quote } from '../../../pure/wording.ts';
import { field, textOf } from '../../../pure/yaml-tree.ts';
import { memoizedByAll } from '../../../support/memo.ts';
import type { Finding, Outcome } from '../../finding.ts';
import type { SourceFile } from '../../source-file.ts';
import type { Vocabulary } from '../../triggers/vocabulary.ts';
import { MAP_FLAG } from '../fields/board.ts';
import { campaignType } from '../fields/map.ts';
import { numberedListOf } from '../fields/record.ts';
import { TEXT } from '../fields/value-types.ts';
import type { Campaign, GameMap, Numbered } from '../model.ts';
import { DOCUMENT_KEYS, type TextSetting, printDocument, readDocument } from './document.ts';
import { printMapText, readMapText, uniqueIdFrom } from './map-text.ts';
import { rememberPlace } from './places.ts';
import { printText } from './print.ts';
import { NOTHING_NAMEABLE } from './reader.ts';
import { printStepTypes, stepTypesIn } from './step-types.ts';

/** The text maps in a campaign's folder, by their paths from it. */
export type CampaignFolder = ReadonlyMap<string, SourceFile>;

/** An edit to one map leaves the others as they were read. The flags come as JSON, to be compared by value. */
const readMember = memoizedByAll((file: SourceFile, game: Game, vocabulary: Vocabulary, seed: string, flags: string) =>
  readMapText(file, { game, vocabulary }, seed, JSON.parse(flags) as Numbered[]),
);

export function readCampaignText(
  file: SourceFile,
  folder: CampaignFolder,
  setting: TextSetting,
  seed: string,
): Outcome<Campaign> {
  const ofMaps: Finding[] = [];
  const { value, findings } = readDocument(file, setting, '"name: The Long March"', ({ root, reader, game, keys }) => {
    const listed = field(root, 'flags');
    const flags = (listed && numberedListOf(MAP_FLAG).read(listed, reader, 0)) ?? [];
    reader.names = { ...NOTHING_NAMEABLE, campaignFlags: flags };
    const type = campaignType({
      read(node) {
        const name = TEXT.read(node, reader, 0)?.replaceAll('\\', '/').replace(/^\.\//, '');
        const own =
          folder.get(name ?? '') ?? [...folder].find(([other]) => other.toLowerCase() === name?.toLowerCase())?.[1];
        if (name !== undefined && !own)
          reader.refuseWord(
            node,
            `The campaign's folder has no map ${quote(name)}.`,
            [...folder.keys()],
            `Name a file that ends in ${TEXT_MAP_ENDING}.`,
          );
        const map = own && readMember(own, game, setting.vocabulary, `${seed}/${name ?? ''}`, JSON.stringify(flags));
        ofMaps.push(...(map?.findings ?? []));
        return map?.value;
      },
    });
    reader.refuseOtherKeys(root, [...DOCUMENT_KEYS, ...type.keys()], 'a campaign');
    const fields = type.readFields(root, reader, 0);
    const uniqueId = textOf(field(root, 'uniqueId')) ?? uniqueIdFrom(seed);
    return (
      fields &&
      rememberPlace<Campaign>({ ...fields, kind: 'campaign', game: game.id, uniqueId, stored: keys }, file, root)
    );
  });
  return { value, findings: [...findings, ...ofMaps] };
}

/** The texts, by their file names. */
export function printCampaignText(campaign: Campaign, vocabulary: Vocabulary): Map<string, string> {
  const texts = new Map<string, string>();
  const addText = (map: GameMap): string => {
    const name = `${String(texts.size + 1).padStart(2, '0')}-${fileNameFrom(map.name, 'map')}${TEXT_MAP_ENDING}`;
    texts.set(name, printMapText(map, vocabulary, campaign.flags));
    return name;
  };
  const fields = campaignType({ print: (map) => (map ? printText(addText(map)) : 'null') }).printFields(
    campaign,
    {
      format: GAMES[campaign.game].maps,
      names: { ...NOTHING_NAMEABLE, campaignFlags: campaign.flags },
      typesOf: stepTypesIn(vocabulary),
    },
    0,
  );
  return new Map([
    [CAMPAIGN_FILE, printDocument(campaign, fields, printStepTypes(campaign.maps, vocabulary))],
    ...texts,
  ]);
}
