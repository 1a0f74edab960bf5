import { STANDARD_TRIGGERS } from '../../../mod/maps/fields/triggers.ts';
import type { Random } from '../../../support/random.ts';
import type { Start } from '../../board/setup.ts';
import { arenas } from '../../playset/arenas.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';
import type { ListedMap } from '../../playset/map-list.ts';
import type { Seat } from '../computer/computer-player.ts';
import { changesGame, unknownClassIn } from './goals.ts';
import { type Share, dealt } from './shares.ts';

export interface WholeMatchPlan {
  start: Start & { map: string };
  /** By player. Further players take them in turn again. */
  seats: Seat[];
}

const SEATS = [0, 1];
/** Of a seat's gold. */
const SHARE_OF_A_FAVOURITE = 0.4;
/** For armies from the first turns on. Equal sides play long, and unequal ones to an end. */
const GOLD = { equal: [1500, 1500], unequal: [3500, 1000] };

/** Whether a script of the mod's runs when such a unit acts or dies. */
function isScripted(unitClass: UnitClass, catalogue: Catalogue): boolean {
  const verbs = [...catalogue.verbsOf(unitClass), catalogue.verbs.get(unitClass.deathVerb)];
  return verbs.some((verb) => verb && catalogue.playset.scripts.get(verb.script)?.isOwn);
}

function classesOn({ content }: ListedMap, catalogue: Catalogue): UnitClass[] {
  return content.units.map((unit) => catalogue.classOf({ unitClassId: unit.class }));
}

function recruitsOn(map: ListedMap, catalogue: Catalogue): string[] {
  return classesOn(map, catalogue).flatMap(catalogue.recruitsOf);
}

/** Whether a script of the mod's may run on a map, with the units that it has and those that they recruit. */
function hasScriptsOn(map: ListedMap, catalogue: Catalogue): boolean {
  const recruits = recruitsOn(map, catalogue).map((unitClassId) => catalogue.classOf({ unitClassId }));
  return [...classesOn(map, catalogue), ...recruits].some((unitClass) => isScripted(unitClass, catalogue));
}

function hasOwnTriggers({ content }: ListedMap): boolean {
  const standard = Array.from(STANDARD_TRIGGERS.values(), ({ id }) => id);
  return content.triggers.some(({ id }) => !standard.includes(id));
}

/** Hands out things in turn, again and again. */
function inTurn<T>(things: readonly T[]): () => T | undefined {
  let taken = 0;
  return () => things[taken++ % things.length];
}

/** Chooses the map and the seats of each match that the computer plays. */
export class WholeMatchPlans {
  private readonly nextCommander;
  private readonly nextFavourite;
  private readonly nextOwnMap;
  private readonly nextGold = inTurn([GOLD.equal, GOLD.unequal]);
  private readonly arenas: ListedMap[];
  private planned = 0;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly random: Random,
    private readonly share?: Share,
  ) {
    const { playset } = catalogue;
    const isPlayable = (map: ListedMap): boolean => unknownClassIn(map, catalogue) === undefined;
    const isTouched = (map: ListedMap): boolean => changesGame(playset) || hasScriptsOn(map, catalogue);
    const inOrder = <T>(things: T[]): (() => T | undefined) => inTurn(random.shuffled(dealt(things, share)));
    // Those with scripts have more to show than those that the mod only changes.
    const featured = (isWanted: (unitClass: UnitClass) => boolean): UnitClass[] => {
      const wanted = [...catalogue.classes.values()].filter((one) => catalogue.canPlay(one) && isWanted(one));
      const scripted = wanted.filter((one) => isScripted(one, catalogue));
      return scripted.length > 0 ? scripted : wanted.filter(({ id }) => playset.config.unitClass.get(id)?.place);
    };
    const commanders = featured(({ isCommander, isPlaceable }) => isCommander && isPlaceable);
    const isLed = commanders.some((commander) => isScripted(commander, catalogue));
    this.arenas = arenas().filter((arena) => isPlayable(arena) && (isLed || isTouched(arena)));
    const recruits = new Set(this.arenas.flatMap((arena) => recruitsOn(arena, catalogue)));
    this.nextCommander = inOrder(commanders);
    this.nextFavourite = inOrder(featured(({ id }) => recruits.has(id)));
    this.nextOwnMap = inOrder(playset.maps.filter((map) => isPlayable(map) && (isTouched(map) || hasOwnTriggers(map))));
  }

  /** The mod's maps take turns with the arenas. Absent if nothing of the mod's could run on any. */
  next(): WholeMatchPlan | undefined {
    const isArenaDue = (this.planned++ + (this.share ?? 0)) % 2 === 1;
    return isArenaDue ? (this.onArena() ?? this.onOwnMap()) : (this.onOwnMap() ?? this.onArena());
  }

  /** As its maker has set it up. */
  private onOwnMap(): WholeMatchPlan | undefined {
    const map = this.nextOwnMap();
    const conditions = { seed: this.random.between(1, 999) };
    return map && { start: { map: map.name, conditions }, seats: [{ level: 'quick' }] };
  }

  private onArena(): WholeMatchPlan | undefined {
    const { catalogue, random } = this;
    const favourites = SEATS.map(() => this.nextFavourite()?.id);
    const fit = (arena: ListedMap): number =>
      favourites.filter((id) => id !== undefined && recruitsOn(arena, catalogue).includes(id)).length;
    const [arena] = random.shuffled(this.arenas).sort((a, b) => fit(b) - fit(a));
    const players = random
      .shuffled(this.nextGold() ?? [])
      .map((gold) => ({ gold, commander: this.nextCommander()?.id }));
    const seats = favourites.map((id): Seat => ({
      level: 'quick',
      favourite: id ? { class: id, share: SHARE_OF_A_FAVOURITE } : undefined,
    }));
    return arena && { start: { map: arena.name, conditions: { seed: random.between(1, 999), players } }, seats };
  }
}
