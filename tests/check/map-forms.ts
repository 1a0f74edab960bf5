import { DEFAULT_GAME } from '../../app/games/games.ts';
import { tilesetsOf, toBinary } from '../../app/mod/maps/convert.ts';
import { readText } from '../../app/mod/maps/text/read-text.ts';
import { SourceFile } from '../../app/mod/source-file.ts';
import { PLAIN_VOCABULARY } from '../../app/mod/triggers/vocabulary.ts';

export const tilesets = await tilesetsOf(DEFAULT_GAME);

const SOUND = {
  name: 'Duel',
  terrain: '|\n  .......\n  .......\n  .......',
  units: '[{ class: soldier, player: P1, at: [0, 0] }, { class: soldier, player: P2, at: [6, 2] }]',
};

/** A map without faults, with these keys laid over it. */
export const mapText = (keys = {}) =>
  Object.entries({ ...SOUND, ...keys })
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');

/** The two soldiers, and these. */
export const units = (...more) => ({ units: `${SOUND.units.slice(0, -1)}, ${more.join(', ')}]` });

export const trigger = (actions, more = '') => ({ triggers: `[{ id: pay, ${more} do: [${actions}] }]` });

/** The first text is the map, or the campaign.yaml of the others. */
export function contentOfTexts(texts) {
  const files = new Map(Object.entries(texts).map(([name, text]) => [name, SourceFile.ofText(name, text)]));
  const [first] = files.values();
  const { value, findings } = readText(first, files, { game: DEFAULT_GAME, vocabulary: PLAIN_VOCABULARY }, 'seed');
  if (findings.length > 0) throw new Error(findings[0].message);
  return value;
}

/** These two give the files of a mod. */
export const asText = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [`maps/a/${name}`, text]));

export function asBinary(texts, change = (content) => content) {
  const content = change(contentOfTexts(texts));
  return { [content.kind === 'map' ? 'maps/a.map' : 'campaigns/a.cmp']: toBinary(content, tilesets) };
}

export const one = (keys) => ({ 'a.map.yaml': mapText(keys) });
