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
  /** Without it, what the mod adds or changes is judged. */
  only?: { units: UnitClass[]; commanders: Commander[] };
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

function changedIn({ catalogue, commanders }: Brief, game: Catalogue, notes: string[]): NonNullable<Brief['only']> {
  const changed = changedClasses(catalogue, game);
  const structures = changed
    .filter(({ isStructure }) => isStructure)
    .map(({ id }) => nameOf(catalogue, 'unitClass', id));
  if (structures.length > 0)
    notes.push(`Structures are not bought, so they have no fair cost: ${listOf(structures, { most: MOST_LISTED })}.`);
  return {
    units: changed.filter(({ isStructure, isCommander }) => !isStructure && !isCommander),
    commanders: changed.flatMap((unitClass) => commanders.find((other) => other.unitClass === unitClass) ?? []),
  };
}

export function programmeOf(brief: Brief): Programme {
  const { seed, catalogue, players, only, maps } = brief;
  const { playset } = catalogue;
  const notes: string[] = [];
  const usual = venuesAmong(maps ?? arenas(), catalogue, notes);
  const own = !maps && (usual.length === 0 || !(only ?? players)) ? ownVenues(catalogue, notes) : [];
  const venues = usual.length > 0 ? usual : own;
  if (venues.length === 0) notes.push('No arena can be played with this mod. Name a map that was made for it.');
  if (players) {
    const levels = new LevelsStudy(seed, venues, players);
    return { subjects: [levels], background: [], freePlay: [levels], notes };
  }

  const game = new Catalogue(playset.bare ?? playset);
  const { units, commanders } = only ?? changedIn(brief, game, notes);
  const judged = [
    ...units.map((unitClass) => new UnitStudy(seed, catalogue, unitClass, venues)),
    ...commanders.map((commander) => new CommanderStudy(seed, catalogue, commander, brief.commanders, venues)),
  ];
  const ofMaps = (maps ? venues : own).map((venue) => new MapStudy(seed, venue));
  const onArenas = maps || venues === own ? [] : [new FreePlayStudy(seed, venues, 'free-play')];
  const isGameMode = !only && playset.initialized.length > 0;
  const withoutMod = isGameMode
    ? new FreePlayStudy(
        seed,
        venuesAmong(
          venues.map(({ map }) => map),
          game,
        ),
        'without-mod',
      )
    : undefined;
  if (judged.length === 0 && ofMaps.length === 0 && !isGameMode && venues.length > 0)
    notes.push(
      "The mod adds or changes no unit, commander or map, so this is only how its matches go. You can also have any of the game's units judged.",
    );

  const asked = [...judged, ...(only ? [] : ofMaps)];
  const beside = [...(only ? ofMaps : []), ...onArenas];
  const isAnyAsked = asked.some(({ mostMatches }) => mostMatches > 0);
  return {
    subjects: isAnyAsked ? asked : [...asked, ...beside],
    background: [...(isAnyAsked ? beside : []), ...(withoutMod ? [withoutMod] : [])],
    freePlay: onArenas.length > 0 ? onArenas : ofMaps,
    ...{ withoutMod, notes },
  };
}
