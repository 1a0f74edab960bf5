import type { PlainValue } from '../../games/base-index.ts';
import { effectiveLooks, listIn, namesIn, recordIn } from '../../mod/effective.ts';
import { entriesIn } from '../../mod/gameplay-entries.ts';
import { namedOf } from '../../mod/known-names.ts';
import type { Flag } from '../../mod/maps/model.ts';
import type { Mod } from '../../mod/mod.ts';
import { type PlainRecord, plainRecord } from '../../mod/plain-value.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { arenas } from '../../play/playset/arenas.ts';
import { Catalogue } from '../../play/playset/catalogue.ts';
import type { ListedMap } from '../../play/playset/map-list.ts';
import type { PlayedKind, Playset, RuleSet } from '../../play/playset/playset.ts';
import { groupBy } from '../../pure/collections.ts';
import type { Named } from '../../pure/names.ts';
import { type Thumbnail, thumbnailOf } from '../file-kinds.ts';

export interface Piece extends Named {
  /** Whether the mod adds it. */
  isOwn: boolean;
  /** The mod's own picture of it. */
  art?: Thumbnail;
}

/** One of Groovebench's own maps, for two players. */
export interface Arena {
  name: string;
  description: string;
  /** The unit classes that its buildings recruit. */
  recruits: string[];
  /** What each player starts with. */
  gold: number[];
}

/** What a board can hold, and how to show it. */
export interface Pieces {
  rules: RuleSet;
  /** Why the game's folder is not used. */
  fallback?: string;
  isVerified: boolean;
  classes: (Piece & { cost: number; isStructure: boolean; isCommander: boolean; maxGroove: number })[];
  terrains: (Piece & { colour?: string; isWater: boolean })[];
  verbs: Piece[];
  weathers: string[];
  maps: string[];
  /** The file of each of `maps`. */
  mapFiles: string[];
  /** How many players each of `maps` has. */
  mapPlayers: number[];
  arenas: Arena[];
  campaigns: { name: string; flags: Flag[]; maps: string[] }[];
  /** Those that the mod's triggers name. */
  locations: string[];
}

const textIn = (value: PlainValue | undefined): string => (typeof value === 'string' ? value : '');

/** A tileset's fill is only what shows between its pictures, and often near black. Nothing could be read on that. */
function lightColourIn(value: PlainValue | undefined): string | undefined {
  const [colour, ...channels] = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(textIn(value)) ?? [];
  return channels.some((channel) => parseInt(channel, 16) >= 0x80) ? colour : undefined;
}

/** The topmost of its tilesets, as the first biome shows it. */
function lookOfTerrain(mod: Mod, terrain: PlainRecord | undefined): PlainRecord {
  const top = Object.values(recordIn(terrain?.tilesets)).at(-1);
  const tileset = entriesIn(mod, 'tilesets')
    .map(({ entry }) => plainRecord(entry))
    .find(({ id }) => id === top);
  return recordIn(listIn(tileset?.biomes)[0]);
}

function arenaOf(catalogue: Catalogue, { name, content: { description, units, players } }: ListedMap): Arena {
  const classes = units.flatMap((unit) => catalogue.classes.get(unit.class) ?? []);
  const recruits = [...new Set(classes.flatMap((own) => catalogue.recruitsOf(own)))];
  return { name, description, recruits, gold: players.map(({ gold }) => gold) };
}

export function piecesOf(playset: Playset, mod: Mod, symbols: Symbols): Pieces {
  const { rules, fallback, isVerified, config, maps } = playset;
  const catalogue = new Catalogue(playset);
  const pieceOf = (kind: PlayedKind, id: string): Piece => ({
    ...namedOf(mod, symbols, kind, id),
    isOwn: config[kind].get(id)?.isNew ?? false,
  });
  const artNamed = (kind: 'animation' | 'image', name: PlainValue | undefined): Thumbnail | undefined =>
    thumbnailOf(symbols.definitionOf(kind, textIn(name).replace(/^:img:/, ''))?.file);
  return {
    rules,
    fallback,
    isVerified,
    classes: Array.from(catalogue.classes.values(), ({ id, cost, isStructure, isCommander, grooveId }) => ({
      ...pieceOf('unitClass', id),
      ...{ cost, isStructure, isCommander },
      maxGroove: catalogue.grooves.get(grooveId)?.maxCharge ?? 0,
      art: effectiveLooks(mod, symbols, id)
        .flatMap(({ mapAnimation = [], mapAnimationWater = [] }) => namesIn([mapAnimation, mapAnimationWater].flat()))
        .map((name) => artNamed('animation', name))
        .find(Boolean),
    })),
    terrains: Array.from(config.terrain, ([id, { value }]) => {
      const { iconSprite, fillColour } = lookOfTerrain(mod, value);
      const isWater = value.movementGroupType === 'water';
      const colour = isWater ? undefined : lightColourIn(fillColour);
      return { ...pieceOf('terrain', id), art: artNamed('image', iconSprite), colour, isWater };
    }),
    verbs: Array.from(config.verb.keys(), (id) => pieceOf('verb', id)),
    weathers: [...config.weather.keys()],
    locations: playset.composed?.locations ?? [],
    maps: maps.map(({ name }) => name),
    mapFiles: maps.map(({ file }) => file),
    mapPlayers: maps.map(({ content }) => content.players.length),
    arenas: arenas().map((arena) => arenaOf(catalogue, arena)),
    campaigns: Array.from(groupBy(maps, ({ campaign }) => campaign?.file).values()).flatMap((own) => {
      const { name, flags } = own[0].campaign ?? {};
      return name === undefined || !flags ? [] : { name, flags, maps: own.map((map) => map.name) };
    }),
  };
}
