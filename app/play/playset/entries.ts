import type { PlainValue } from '../../games/base-index.ts';
import { listIn, namesIn, recordIn } from '../../mod/effective.ts';
import type { PlainRecord } from '../../mod/plain-value.ts';

// Config as a match needs it, with the game's defaults filled in.

const text = (value: PlainValue | undefined, otherwise = ''): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : otherwise;

/** Text such as "1.2f" counts for the number that it starts with. */
const number = (value: PlainValue | undefined, otherwise = 0): number =>
  text(value) === '' ? otherwise : parseFloat(text(value)) || 0;

const whole = (value: PlainValue | undefined, otherwise = 0): number => Math.trunc(number(value, otherwise));

const numbers = (value: PlainValue | undefined): Map<string, number> =>
  new Map(Object.entries(recordIn(value)).map(([key, amount]) => [key, number(amount)]));

const numberTables = (value: PlainValue | undefined): Map<string, Map<string, number>> =>
  new Map(Object.entries(recordIn(value)).map(([key, table]) => [key, numbers(table)]));

export interface UnitClass {
  id: string;
  cost: number;
  income: number;
  regeneration: number;
  movement: string;
  moveRange: number;
  sightRange: number;
  maxHealth: number;
  passiveMultiplier: number;
  loadCapacity: number;
  tags: string[];
  transportTags: string[];
  recruitTags: string[];
  weapons: string[];
  verbs: string[];
  attackVerb: string;
  deathVerb: string;
  grooveId: string;
  garrison: string;
  startingState: { key: string; value: string }[];
  inAir: boolean;
  isCommander: boolean;
  isStructure: boolean;
  isRecruitable: boolean;
  isNeutraliseable: boolean;
  /** Whether the map editor offers it. */
  isPlaceable: boolean;
  isScout: boolean;
  blocksSight: boolean;
  seesOverTerrain: boolean;
  hasTurn: boolean;
  canBeCaptured: boolean;
  canReinforce: boolean;
  canBeReinforced: boolean;
}

/** A faction before a class, as in "felheim:soldier", is only its look. */
export function withoutFaction(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function readUnitClass(id: string, entry: PlainRecord): UnitClass {
  const [isStructure, isCommander] = [entry.isStructure === true, entry.isCommander === true];
  return {
    id,
    cost: whole(entry.cost),
    income: whole(entry.income),
    regeneration: whole(entry.regeneration),
    movement: text(entry.movement),
    moveRange: whole(entry.moveRange),
    sightRange: whole(entry.sightRange, 4),
    maxHealth: whole(entry.maxHealth, 100),
    passiveMultiplier: number(entry.passiveMultiplier, 1),
    loadCapacity: whole(entry.loadCapacity),
    tags: namesIn(entry.tags),
    transportTags: namesIn(entry.transportTags),
    recruitTags: namesIn(entry.recruitTags),
    weapons: namesIn(entry.weapons),
    verbs: namesIn(entry.verbs),
    attackVerb: text(entry.defaultAttack, 'attack'),
    deathVerb: text(entry.deathVerbId),
    grooveId: text(entry.grooveId),
    garrison: isStructure ? text(entry.garrisonUnit, 'garrison') : '',
    startingState: listIn(entry.startingStates)
      .map(recordIn)
      .map((state) => ({ key: text(state.id), value: text(state.value) })),
    inAir: entry.movement === 'flying' || entry.movement === 'hovering',
    isCommander,
    isStructure,
    isRecruitable: entry.isRecruitable !== false && !isCommander && !isStructure,
    isNeutraliseable: entry.isNeutraliseable === true,
    isPlaceable: entry.isHidden !== true && entry.inPalette !== false && entry.isSpawnable !== false,
    isScout: entry.scout === true,
    blocksSight: entry.isLineOfSightBlocker === true,
    seesOverTerrain: entry.canSeeOverTerrain === true,
    hasTurn: entry.hasTurn !== false,
    canBeCaptured: entry.canBeCaptured === true,
    canReinforce: entry.canReinforce === true,
    canBeReinforced: entry.canBeReinforced !== false,
  };
}

/** With the names that scripts know its fields by. */
export interface Weapon {
  id: string;
  minRange: number;
  maxRange: number;
  directionality: string;
  canMoveAndAttack: boolean;
  horizontalAndVerticalOnly: boolean;
  horizontalAndVerticalExtraWidth: number;
  terrainExclusion: string[];
}

export function readWeapon(id: string, entry: PlainRecord): Weapon {
  return {
    id,
    minRange: whole(entry.rangeMin, 1),
    maxRange: whole(entry.rangeMax, 1),
    directionality: text(entry.directionality, 'omni'),
    canMoveAndAttack: entry.canMoveAndAttack !== false,
    horizontalAndVerticalOnly: entry.horizontalAndVerticalOnly === true,
    horizontalAndVerticalExtraWidth: whole(entry.horizontalAndVerticalExtraWidth),
    terrainExclusion: namesIn(entry.terrainExclusion),
  };
}

export interface Verb {
  id: string;
  script: string;
  isTargeted: boolean;
  /** Whether a click on a target picks it, for which the game asks for its targets from every tile in reach. */
  isDirect: boolean;
  isUniversal: boolean;
  aiUses: boolean;
  showsSplash: boolean;
  hasCost: boolean;
}

export function readVerb(id: string, entry: PlainRecord): Verb {
  return {
    id,
    script: text(entry.scriptName),
    isTargeted: entry.targetted === true,
    isDirect: entry.directTarget === true,
    isUniversal: entry.universal === true && entry.executable !== false,
    aiUses: entry.aiUses === true,
    showsSplash: entry.splashOutlineColour !== undefined,
    hasCost: entry.hasResourceCost === true,
  };
}

export interface Groove {
  id: string;
  maxCharge: number;
  chargePerUse: number;
  /** By what earns it: endOfTurn, attack, counter or kill. */
  chargeBy: Map<string, number>;
  verbs: string[];
}

export function readGroove(id: string, entry: PlainRecord): Groove {
  return {
    id,
    maxCharge: whole(entry.maxCharge),
    chargePerUse: whole(entry.chargePerUse),
    chargeBy: numbers(entry.chargeBy),
    verbs: namesIn([entry.verb ?? []].flat()),
  };
}

export interface Terrain {
  id: string;
  defence: number;
  group: string;
  costs: Map<string, number>;
  costsByBiome: Map<string, Map<string, number>>;
  cantStop: string[];
  sightBonus: number;
  blocksSight: boolean;
  givesCover: boolean;
  isPlaceable: boolean;
}

export function readTerrain(id: string, entry: PlainRecord): Terrain {
  return {
    id,
    defence: whole(entry.defenceBonus),
    group: text(entry.movementGroupType, 'land'),
    costs: numbers(entry.movementCost),
    costsByBiome: numberTables(entry.biomeMovementCosts),
    cantStop: namesIn(entry.cantStop),
    sightBonus: whole(entry.sightBonus),
    blocksSight: entry.visionBlocking === true,
    givesCover: entry.fowCover === true,
    isPlaceable: entry.placeable !== false && entry.hidden !== true,
  };
}

export interface Biome {
  severeWeather: string;
  splashEffect: string;
}

export function readBiome(_id: string, entry: PlainRecord): Biome {
  return { severeWeather: text(entry.severeWeather, 'rain'), splashEffect: text(entry.splashEffect, 'fx/unit_splash') };
}

export interface WeatherModifier {
  stat: string;
  operation: string;
  value: number;
  tags: string[];
}

export function readWeather(_id: string, entry: PlainRecord): WeatherModifier[] {
  return listIn(entry.modifiers)
    .map(recordIn)
    .map(({ stat, operation, value, tags }) => ({
      stat: text(stat),
      operation: text(operation),
      value: number(value),
      tags: namesIn(tags),
    }));
}

/** The chance of each weather. The rest is sun. */
export function readWeatherFrequency(_id: string, entry: PlainRecord): [string, number][] {
  return listIn(entry.weather)
    .map(recordIn)
    .map(({ type, frequency }) => [text(type), number(frequency)]);
}

/** The terrain that a gizmo turns its tile into, or "". */
export function readGizmo(_id: string, entry: PlainRecord): { on: string; off: string } {
  return { on: text(recordIn(entry.onState).terrainOverride), off: text(recordIn(entry.offState).terrainOverride) };
}

/** What scripts can learn of a profile. The rest steers the game's own choices. */
export interface AiProfile {
  attackBias: number;
  braveryBonus: number;
  /** How much it is drawn to a unit: by class or tag, then by "samePlayer", "ally", "enemy" or "neutral". */
  strategicValue: Map<string, Map<string, number>>;
  recruitBonus: Map<string, number>;
  recruitLimit: Map<string, number>;
}

export function readAiProfile(_id: string, entry: PlainRecord): AiProfile {
  return {
    attackBias: number(entry.attackBias, 1),
    braveryBonus: number(entry.braveryBonus),
    strategicValue: numberTables(entry.strategicValue),
    recruitBonus: numbers(entry.recruitBonus),
    recruitLimit: numbers(entry.recruitLimit),
  };
}

export function readParameterTypes(_id: string, entry: PlainRecord): string[] {
  return listIn(entry.parameters).map((parameter) => text(recordIn(parameter).type));
}
