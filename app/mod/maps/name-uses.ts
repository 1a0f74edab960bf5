// Every name of the game's or the mod's that a map or a campaign uses. Checking and renaming both go by this list.
import { type Tile, tileOfIndex } from '../../pure/tiles.ts';
import { type YamlNode, type YamlScalar, entriesOf, field, textOf } from '../../pure/yaml-tree.ts';
import { memoizedByAll } from '../../support/memo.ts';
import type { Kind } from '../symbols/kinds.ts';
import { parameterType } from '../triggers/parameter-types.ts';
import type { StepKind, Vocabulary } from '../triggers/vocabulary.ts';
import { STANDARD_PREFIX } from './fields/triggers.ts';
import { keptCells } from './kept-tiles.ts';
import type { Campaign, Cutscene, GameMap, MapOrCampaign } from './model.ts';
import {
  type Site,
  gizmoSite,
  missionSite,
  namedSite,
  placeOfSite,
  playerSite,
  siteOf,
  tileName,
  triggerSite,
  unitSite,
  within,
} from './sites.ts';
import { type ParameterUse, type StepUse, stepUsesOf } from './step-uses.ts';
import { placeOf } from './text/places.ts';
import { STEP_SECTIONS } from './text/step-types.ts';

export interface NameUse {
  kind: Kind;
  name: string;
  site: Site;
  /** Where a text has it. A string's key is written after a "$". */
  written?: YamlScalar;
  /**
   * Why the map can do without it, or may.
   * - `idle`: it is only banned, or is in the legend and on no tile.
   * - `staged`: it is in a cutscene, and no part of the match.
   * - `listed`: the editor keeps it in a list, or put it there by itself.
   * - `guessed`: we do not know for certain what kind of name belongs here.
   */
  excuse?: 'idle' | 'staged' | 'listed' | 'guessed';
}

const STEP_KINDS = { condition: 'triggerCondition', action: 'triggerAction' } as const;

const STRING_KEY = /^\$([\p{L}_][\p{L}\p{N}_.-]*)$/u;
const WILDCARDS = parameterType('unit_class_star').words.flatMap(({ stored, needsUnit }) =>
  needsUnit ? [] : [stored],
);
/** Beside a colour, the editor stores a player's number or a word for a player. */
const NO_COLOUR = /^(-?\d+|P\d|any|current|none|\*.*)$/;

/** By the type of a cutscene's action, and then by its key. */
const IN_CUTSCENES: Record<string, Record<string, Kind> | undefined> = {
  create_character: { class: 'unitClass', faction: 'faction', colour: 'armyColour' },
  create_prop: { prop: 'cutsceneProp' },
  dialog: { text: 'string', name: 'string' },
  narration: { narrate: 'string' },
  play_sfx: { playSound: 'cutsceneSound' },
  play_vfx: { playEffect: 'cutsceneEffect' },
  fade_out: { colour: 'colour' },
  set_background: { background: 'cutsceneBackground' },
  set_music: { music: 'music' },
  set_ambience: { ambience: 'music' },
  set_weather: { weather: 'weather' },
};

const scalarWith = (text: string, node: YamlNode | undefined): YamlScalar | undefined =>
  node?.kind === 'scalar' && node.text === text ? node : undefined;

/** An empty name is how a map says "none". */
function use(kind: Kind, text: string, site: Site, excuse?: NameUse['excuse']): NameUse[] {
  const name = kind === 'string' ? STRING_KEY.exec(text)?.[1] : text;
  return name ? [{ kind, name, site, written: scalarWith(text, placeOfSite(site)?.node), excuse }] : [];
}

/** For the fields of a part that hold a name, or a list of names. */
function usesIn<Part extends object>(
  part: Part,
  site: Site,
  kinds: { [Key in keyof Part]?: Kind },
  excuse?: NameUse['excuse'],
): NameUse[] {
  return Object.entries<Kind | undefined>(kinds).flatMap(([key, kind]) => {
    const value: unknown = part[key as keyof Part];
    if (!kind) return [];
    if (typeof value === 'string') return use(kind, value, within(site, key), excuse);
    return Array.isArray(value)
      ? value.flatMap((name, index) => use(kind, String(name), within(site, key, index), excuse))
      : [];
  });
}

function kindOf({ value, typeName, type }: ParameterUse): Kind | undefined {
  if (typeName === 'string') return 'string';
  if (typeName === 'player_colour_star') return NO_COLOUR.test(String(value)) ? undefined : 'armyColour';
  return typeof value === 'string' && !(type.refers === 'unitClass' && WILDCARDS.includes(value))
    ? type.refers
    : undefined;
}

function inStep({ kind, step, owner, site, isCertain, parameters }: StepUse): NameUse[] {
  const node = placeOf(step)?.node;
  const written = scalarWith(step.id, node?.kind === 'map' ? node.entries.get(step.id)?.key : node);
  const excuse = String(owner.id).startsWith(STANDARD_PREFIX) ? 'listed' : isCertain ? undefined : 'guessed';
  return [
    ...(step.id === '' ? [] : [{ kind: STEP_KINDS[kind], name: step.id, site, written }]),
    ...parameters.flatMap((parameter) => {
      const named = kindOf(parameter);
      return named ? use(named, String(parameter.value), parameter.site, excuse) : [];
    }),
  ];
}

/** The keys under `stored.actions` and `stored.conditions`. */
function inStepTypes(content: MapOrCampaign, kind: StepKind): NameUse[] {
  const site = within(siteOf(content), 'stored', STEP_SECTIONS[kind]);
  return entriesOf(field(field(placeOf(content)?.node, 'stored'), STEP_SECTIONS[kind])).map(({ key }) => ({
    ...{ kind: STEP_KINDS[kind], name: key.text },
    ...{ site, written: key, excuse: 'listed' },
  }));
}

function inCutscene(cutscene: Cutscene): NameUse[] {
  const site = namedSite(cutscene, 'cutscene');
  return [
    ...usesIn(cutscene, site, {
      background: 'cutsceneBackground',
      music: 'music',
      ambience: 'music',
      weather: 'weather',
    }),
    ...cutscene.script.flatMap((action) => {
      const { type, values } = action;
      const kinds = Object.hasOwn(IN_CUTSCENES, type) ? IN_CUTSCENES[type] : undefined;
      return usesIn(values, siteOf(action, site.words), kinds ?? {}, values.nameIsKey === false ? 'guessed' : 'staged');
    }),
  ];
}

/** The first tile of each terrain, whether it is on top or under another. */
function placedTerrains(map: GameMap): Map<string, Tile | undefined> {
  const { terrain, ground } = map;
  const placed = new Map<string, Tile | undefined>();
  const note = (id: string | undefined, index: number): void => {
    if (id !== undefined && !placed.has(id)) placed.set(id, terrain.length > 0 ? tileOfIndex(map, index) : undefined);
  };
  terrain.forEach(note);
  (terrain.length > 0 ? keptCells(map) : ground?.cells)?.forEach((cell, index) => {
    for (const layer of cell?.layers ?? []) note(ground?.terrains[layer.terrain], index);
  });
  return placed;
}

/** The editor lists every terrain that the game had when the map was saved. A text's legend stands before that list. */
function inTerrain(map: GameMap): NameUse[] {
  const placed = placedTerrains(map);
  const siteFor = (id: string, ...path: Site['path']): Site => {
    const tile = placed.get(id);
    return within(siteOf(map, tile && `tile ${tileName(tile)}`), ...path);
  };
  const inLegend = entriesOf(field(placeOf(map)?.node, 'legend')).flatMap(({ key, value }) => {
    const id = textOf(value) ?? '';
    return use('terrain', id, siteFor(id, 'legend', key.text), placed.has(id) ? undefined : 'idle');
  });
  const isToldOf = (id: string): boolean => inLegend.some(({ name, excuse }) => name === id && !excuse);
  const listed = (map.ground?.terrains ?? []).flatMap((id, index) =>
    use(
      'terrain',
      id,
      siteFor(id, 'stored', 'terrains', index),
      placed.has(id) && !isToldOf(id) ? undefined : 'listed',
    ),
  );
  return [...inLegend, ...listed];
}

function inMap(map: GameMap): NameUse[] {
  return [
    ...usesIn(map, siteOf(map), {
      ...{ name: 'string', description: 'string', objective: 'string', biome: 'biome', music: 'music' },
      ...{ weatherFrequency: 'weatherFrequency', screenFilter: 'screenFilter' },
    }),
    ...map.players.flatMap((player, seat) => [
      ...usesIn(player, playerSite(player, seat), {
        commander: 'commander',
        colour: 'armyColour',
        aiProfile: 'aiProfile',
      }),
      ...usesIn(
        player,
        playerSite(player, seat),
        { bannedRecruits: 'unitClass', bannedCommanders: 'commander' },
        'idle',
      ),
    ]),
    ...map.units.flatMap((unit) => [
      ...usesIn(unit, unitSite(unit), { class: 'unitClass', faction: 'faction' }),
      ...usesIn(unit, unitSite(unit), { bannedRecruits: 'unitClass' }, 'idle'),
    ]),
    ...inTerrain(map),
    ...map.gizmos.flatMap((gizmo) => usesIn(gizmo, gizmoSite(gizmo), { type: 'gizmo' })),
    ...map.decorations.flatMap((decoration) =>
      usesIn(decoration, siteOf(decoration, `decoration at pixel ${tileName(decoration.pixel)}`), {
        type: 'decoration',
      }),
    ),
    ...map.locations.flatMap((location) => usesIn(location, namedSite(location, 'location'), { colour: 'armyColour' })),
    ...map.triggers.flatMap((trigger) => usesIn(trigger, triggerSite(trigger), { id: 'string' }, 'listed')),
    ...map.cutscenes.flatMap(inCutscene),
  ];
}

function inCampaign(campaign: Campaign): NameUse[] {
  return [
    ...usesIn(campaign, siteOf(campaign), {
      ...{ name: 'string', description: 'string' },
      ...{ worldMap: 'worldMap', music: 'music', party: 'commander' },
    }),
    ...campaign.maps.flatMap((mission) =>
      usesIn(mission, missionSite(mission), { icon: 'mapIcon', mission: 'string', region: 'string' }),
    ),
  ];
}

/** Of a campaign, only the names that it has itself, and not those of its maps. */
export const nameUsesOf = memoizedByAll((content: MapOrCampaign, vocabulary: Vocabulary): NameUse[] => [
  ...(content.kind === 'map' ? inMap(content) : inCampaign(content)),
  ...stepUsesOf(content, vocabulary).flatMap(inStep),
  ...inStepTypes(content, 'condition'),
  ...inStepTypes(content, 'action'),
]);
