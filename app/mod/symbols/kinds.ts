import { SKIN_COLOURS } from '../../games/palette-layout.ts';
import type { Severity } from '../finding.ts';

export interface KindInfo {
  noun: string;
  /** How bad a name that certainly does not exist is. */
  missing: Severity;
  /** The game has more of these than its config names, so its list of them cannot be complete. */
  partial?: true;
  /** The game has none of these. */
  isModsAlone?: true;
  /** Names that the game has built in. */
  builtIn?: readonly string[];
}

const needed = (noun: string, more?: Partial<KindInfo>): KindInfo => ({ noun, missing: 'error', ...more });
const wanted = (noun: string, more?: Partial<KindInfo>): KindInfo => ({ noun, missing: 'warning', ...more });

/** Everything that config and scripts can name. */
export const KINDS = {
  unitClass: needed('unit class'),
  weapon: needed('weapon'),
  verb: needed('verb'),
  groove: needed('groove'),
  commander: needed('commander'),
  faction: needed('faction'),
  movement: needed('movement type'),
  terrain: needed('terrain'),
  tileset: needed('tileset'),
  biome: needed('biome'),
  weather: needed('weather'),
  script: needed('script'),
  triggerAction: needed('trigger action'),
  triggerCondition: needed('trigger condition'),
  trigger: needed('trigger', { isModsAlone: true }),
  triggerGroup: needed('group of actions', { isModsAlone: true }),
  variable: needed('variable', { isModsAlone: true }),
  tag: wanted('tag'),
  movementGroup: wanted('movement group'),
  parameterType: wanted('parameter type'),
  colour: wanted('colour'),
  gridColour: wanted('grid colour'),
  armyColour: wanted('army colour'),
  skinColour: wanted('skin colour', { builtIn: SKIN_COLOURS }),
  aiProfile: wanted('AI profile'),
  music: wanted('music track'),
  unlock: wanted('unlock'),
  codexEntry: wanted('codex entry'),
  cutsceneBackground: wanted('cutscene background'),
  cutsceneEffect: wanted('cutscene effect'),
  cutsceneProp: wanted('cutscene prop'),
  cutsceneSound: wanted('cutscene sound'),
  decoration: wanted('decoration'),
  fish: wanted('fish'),
  galleryPicture: wanted('gallery picture'),
  gizmo: wanted('gizmo'),
  highlightButton: wanted('highlight button'),
  localisedImage: wanted('localised image'),
  locationHighlight: wanted('location highlight'),
  mapIcon: wanted('map icon'),
  menuBackground: wanted('menu background'),
  screenFilter: wanted('screen filter'),
  stateDisplay: wanted('state display'),
  tutorial: wanted('tutorial'),
  weatherFrequency: wanted('weather frequency'),
  worldMap: wanted('world map'),
  string: wanted('string', { partial: true }),
  audioEvent: wanted('audio event', { partial: true }),
  clip: wanted('clip', { partial: true }),
  animation: needed('animation', { partial: true }),
  image: needed('image', { partial: true }),
  /** For fields of which we do not know whether the game loads an image or an animation. */
  art: needed('image or animation', { partial: true }),
  sheet: needed('sprite sheet', { partial: true }),
  sprite: needed('sprite', { partial: true }),
  sequence: wanted('tag', { partial: true }),
} satisfies Record<string, KindInfo>;

export type Kind = keyof typeof KINDS;

export function isKind(name: string): name is Kind {
  return Object.hasOwn(KINDS, name);
}
