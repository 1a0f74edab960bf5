import { listIn, namesIn, recordIn } from '../../mod/effective.ts';
import { entriesIn } from '../../mod/gameplay-entries.ts';
import { type PlainRecord, plainRecord } from '../../mod/plain-value.ts';
import { UserError } from '../../support/user-error.ts';
import { TILE_SIDE } from './placeholders.ts';
import type { Scaffold } from './scaffold.ts';
import { terrainTest } from './test-scripts.ts';

/** The biome whose art a new one starts with. */
const STARTING_BIOME = 'grass';
const BORROWED_ART = [
  'portraitSpriteSheet',
  'portraitSprite',
  'battleBackgroundSpriteSheet',
  'battleBackgroundSprite',
  'battleBackgroundSpriteForeground',
  'infoScreenOffset',
  'fillColour',
];

/** Each tileset's art in the starting biome, or else in its first. */
function startingArt({ authoring: { mod, symbols } }: Scaffold): Map<string, PlainRecord> {
  const tilesets = [
    ...Object.values(symbols.base.index.entries.tileset ?? {}),
    ...entriesIn(mod, 'tilesets').map(({ entry }) => plainRecord(entry)),
  ];
  const art = new Map<string, PlainRecord>();
  for (const tileset of tilesets) {
    const [id = ''] = namesIn([tileset]);
    const biomes = listIn(tileset.biomes).map(recordIn);
    const chosen = biomes.find(({ types }) => namesIn(types).includes(STARTING_BIOME)) ?? art.get(id) ?? biomes[0];
    if (chosen) art.set(id, chosen);
  }
  return art;
}

export function addTerrain(scaffold: Scaffold): void {
  const {
    title,
    draw,
    authoring: { symbols },
  } = scaffold;
  const id = scaffold.claim('tileset', scaffold.claim('terrain', scaffold.id));
  scaffold.test(terrainTest(scaffold.title, id));
  const file = `terrain/${id}`;
  const name = scaffold.string(`terrain_name_${id}`, title);
  scaffold.string(`terrain_description_${id}`, `How ${title} helps or hinders.`);
  const movementCost = {
    walking: 1,
    riding: 1,
    flying: 1,
    hovering: 1,
    wheels: 2,
    amphibious: 2,
    land_building: 1,
    indoor_building: 1,
  };
  scaffold.entry(file, 'terrains', {
    id,
    name,
    defenceBonus: 1,
    movementCost,
    movementGroupType: 'land',
    placeable: true,
    tilesets: { 0: 'plains', 1: id },
  });

  const spriteSheet = scaffold.image(`terrain/${id}_tileset.ase`, draw.tileset(), {
    tileWidth: TILE_SIDE,
    tileHeight: TILE_SIDE,
  });
  const icon = scaffold.icon(`terrain_${id}`, draw.tileIcon());
  const borrowed = Object.entries(startingArt(scaffold).get('plains') ?? {}).filter(([key]) =>
    BORROWED_ART.includes(key),
  );
  const types = [...new Set([STARTING_BIOME, ...symbols.names('biome')])].filter((biome) => biome !== 'undefined');
  const art = {
    types,
    spriteSheet,
    spriteBase: `${id}_tileset`,
    iconSpriteSheet: icon.sheet,
    iconSprite: icon.sprite,
    ...Object.fromEntries(borrowed),
  };
  scaffold.entry(file, 'tilesets', {
    id,
    biomes: [art],
    primaryConnect: [],
    decayTo: 'plains',
    tiles: [{ x: 0, y: 0, adj: '' }],
  });
}

export function addBiome(scaffold: Scaffold): void {
  const { mod, symbols } = scaffold.authoring;
  const id = scaffold.claim('biome', scaffold.id);
  if (!symbols.base.knowsAll('tileset'))
    throw new UserError(
      `A biome starts from the game's tilesets, and no copy of ${mod.game.title} was found.`,
      'Name its folder with --game-dir, or in Game Folders.',
    );
  const file = `biomes/${id}`;
  scaffold.entry(file, 'biomes', {
    id,
    name: scaffold.string(`biome_name_${id}`, scaffold.title),
    severeWeather: 'rain',
  });
  for (const [tileset, art] of startingArt(scaffold))
    scaffold.entry(file, 'tilesets', { id: tileset, biomes: [{ ...art, types: [id] }] });
  scaffold.note(
    `Every tileset looks as it does in "${STARTING_BIOME}". Give each your own sheet and sprites as you draw them.`,
  );
}
