import { listOf, quote } from '../../../pure/wording.ts';
import { arenas } from '../../playset/arenas.ts';
import { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';
import type { ListedMap } from '../../playset/map-list.ts';
import { changedClasses } from './changes.ts';
import { type Commander, CommanderStudy } from './commander-study.ts';
import { MapStudy } from './map-study.ts';
import { FreePlayStudy, LevelsStudy } from './plain-studies.ts';
import { nameOf } from './results.ts';
import type { SimulationOptions } from './simulation.ts';
import type { Study } from './study.ts';
import { UnitStudy } from './unit-study.ts';
import { type Venue, venueOf, whyUnplayable } from './venues.ts';

/** The options, with what they name looked up. */
export interface Brief extends Pick<SimulationOptions, 'seed' | 'players'> {
  catalogue: Catalogue;
  /** All of the game and the mod. */
  commanders: Commander[];
  /** The classes of units and commanders. Without it, what the mod adds or changes is judged. */
  only?: UnitClass[];
  /** In place of the arenas. Each can be played. */
  maps?: ListedMap[];
}

/** All that a simulation is to play. */
export interface Programme {
  /** What was asked, the most wanted first. Each has a full share of the matches. */
  subjects: Study[];
  /** Played beside them, with a small share. */
  background: Study[];
  /** Those of either that tell how the game goes with the mod, and the one that tells it without. */
  freePlay: Study[];
  withoutMod?: Study;
  notes: string[];
}

const MOST_LISTED = 6;
const NOTHING_TO_JUDGE =
  "The mod adds or changes no unit, commander or map, so this is only how its matches go. You can also have any of the game's units judged.";

/** Those that can be played. The `notes` get a word on the others. */
function venuesAmong(maps: readonly ListedMap[], catalogue: Catalogue, notes: string[] = []): Venue[] {
  return maps.flatMap((map) => {
    const reason = whyUnplayable(map, catalogue);
    if (reason !== undefined) notes.push(`${quote(map.name)} was not played, since ${reason}.`);
    return reason === undefined ? venueOf(map, catalogue) : [];
  });
}

function ownVenues(catalogue: Catalogue, notes: string[]): Venue[] {
  const { maps } = catalogue.playset;
  if (maps.some(({ campaign }) => campaign))
    notes.push(
      'The missions of campaigns were not played, since their sides need not be even. Name one as the map to play it.',
    );
  return venuesAmong(
    maps.filter(({ campaign }) => !campaign),
    catalogue,
    notes,
  );
}

/** Of the game's commanders, only those count that players may pick. */
function changedIn({ catalogue, commanders }: Brief, game: Catalogue, notes: string[]): UnitClass[] {
  const changed = changedClasses(catalogue, game);
  const structures = changed
    .filter(({ isStructure }) => isStructure)
    .map(({ id }) => nameOf(catalogue, 'unitClass', id));
  if (structures.length > 0)
    notes.push(`Structures are not bought, so they have no fair cost: ${listOf(structures, { most: MOST_LISTED })}.`);
  const isForStory = ({ id }: UnitClass): boolean =>
    game.classes.has(id) && commanders.some(({ unitClass, isPlayable }) => unitClass.id === id && !isPlayable);
  return changed.filter((unitClass) => !unitClass.isStructure && !isForStory(unitClass));
}

function studyOf(unitClass: UnitClass, { seed, catalogue, commanders }: Brief, venues: readonly Venue[]): Study {
  const commander = commanders.find((other) => other.unitClass === unitClass);
  return commander
    ? new CommanderStudy(seed, catalogue, commander, commanders, venues)
    : new UnitStudy(seed, catalogue, unitClass, venues);
}

/** The `venues` are those for everything, and `own` the mod's maps, which are judged too. */
function venuesOf({ catalogue, players, only, maps }: Brief, notes: string[]): Record<'venues' | 'own', Venue[]> {
  const usual = venuesAmong(maps ?? arenas(), catalogue, notes);
  if (maps) return { venues: usual, own: usual };
  if (usual.length > 0) return { venues: usual, own: (only ?? players) ? [] : ownVenues(catalogue, notes) };
  notes.push('No arena can be played with this mod, so it needs a map that was made for it.');
  const own = ownVenues(catalogue, notes);
  return { venues: own, own };
}

export function programmeOf(brief: Brief): Programme {
  const { seed, catalogue, players, only } = brief;
  const { playset } = catalogue;
  const notes: string[] = [];
  const { venues, own } = venuesOf(brief, notes);
  if (players) {
    const levels = new LevelsStudy(seed, venues, players);
    return { subjects: [levels], background: [], freePlay: [levels], notes };
  }

  const game = new Catalogue(playset.bare ?? playset);
  const classes = only ?? changedIn(brief, game, notes);
  const studiesOf = (some: UnitClass[]): Study[] => some.map((unitClass) => studyOf(unitClass, brief, venues));
  const ofMaps = own.map((venue) => new MapStudy(seed, venue));
  const onArenas = venues === own ? [] : [new FreePlayStudy(seed, venues, 'free-play')];
  const asked = only
    ? studiesOf(only)
    : [
        ...studiesOf(classes.filter(({ id }) => !game.classes.has(id))),
        ...ofMaps,
        ...studiesOf(classes.filter(({ id }) => game.classes.has(id))),
      ];
  const isGameMode = !only && playset.initialized.length > 0;
  const maps = venues.map(({ map }) => map);
  const withoutMod = isGameMode ? new FreePlayStudy(seed, venuesAmong(maps, game), 'without-mod') : undefined;
  if (!only && !isGameMode && asked.length === 0 && venues.length > 0) notes.push(NOTHING_TO_JUDGE);

  const isAnyAsked = asked.some((study) => study.isPlayable);
  const beside = only ? [...ofMaps, ...(isAnyAsked ? onArenas : [])] : onArenas;
  // How its matches go is the very question about a game mode.
  const isAside = isAnyAsked && !isGameMode;
  return {
    subjects: isAside ? asked : [...asked, ...beside],
    background: [...(isAside ? beside : []), ...(withoutMod ? [withoutMod] : [])],
    freePlay: onArenas.length > 0 ? onArenas : ofMaps,
    ...{ withoutMod, notes },
  };
}
