import path from 'node:path';
import { loadBaseGame } from '../mod/base/load.ts';
import { effectiveEntries } from '../mod/effective.ts';
import type { Environment } from '../mod/environment.ts';
import type { Mod } from '../mod/mod.ts';
import { Symbols } from '../mod/symbols/symbols.ts';
import { arenas, mapNamed } from '../play/playset/arenas.ts';
import { Catalogue } from '../play/playset/catalogue.ts';
import type { UnitClass } from '../play/playset/entries.ts';
import { type ListedMap, findMap } from '../play/playset/map-list.ts';
import type { Playset } from '../play/playset/playset.ts';
import { unlessRefused } from '../play/playset/refusal.ts';
import type { Commander } from '../play/reports/balance/commander-study.ts';
import type { Brief } from '../play/reports/balance/programme.ts';
import { nameOf } from '../play/reports/balance/results.ts';
import type { SimulationOptions } from '../play/reports/balance/simulation.ts';
import { whyUnplayable } from '../play/reports/balance/venues.ts';
import { uniqueBy } from '../pure/collections.ts';
import { type Named, allCalled } from '../pure/names.ts';
import { listOf, quote } from '../pure/wording.ts';
import { isFile } from '../support/files.ts';
import { guessNamed, quoteGuess } from '../support/guess-named.ts';
import { nearest } from '../support/suggest.ts';
import { UsageError } from '../support/user-error.ts';
import { MAP_HINT, isOnDisk, withMapFile } from './named-map.ts';
import { playsetOf } from './test-mod.ts';

// Looks up what a simulation's options name. None of the mod's code runs for that.

const ARENA = 'Arena: ';
const MOST_LISTED = 12;

function mapCalled(playset: Playset, wanted: string): ListedMap {
  const found =
    unlessRefused(() => findMap(playset.maps, wanted)) ??
    unlessRefused(() => findMap(arenas(), wanted)) ??
    unlessRefused(() => findMap(arenas(), ARENA + wanted));
  if (found) return found;
  const names = [...playset.maps.map(({ name }) => name), ...arenas().map(({ name }) => name.slice(ARENA.length))];
  const meant = nearest(wanted, names);
  const help = meant
    ? `Did you mean ${quote(meant)}?`
    : `There are ${listOf(names, { most: MOST_LISTED, show: quote })}.`;
  throw new UsageError(`There is no map ${quote(wanted)}.`, `${help} ${MAP_HINT}`);
}

/** The playset, with those of the `maps` that are files outside it, and all of them as it lists them. */
export async function playsetWithMaps(
  mod: Mod,
  environment: Environment,
  maps: readonly string[] = [],
): Promise<[Playset, ListedMap[]]> {
  let playset = await playsetOf(mod, environment);
  const listed = [...new Set(maps)].map((map) => {
    if (!isOnDisk(map)) return mapCalled(playset, map);
    const own = playset.maps.find(({ file }) =>
      isFile(map) ? path.resolve(mod.root, file) === path.resolve(map) : file === map,
    );
    if (own) return own;
    const [extended, name] = withMapFile(playset, map, mod, environment);
    playset = extended;
    return mapNamed(playset, name);
  });
  return [playset, uniqueBy(listed, ({ name }) => name)];
}

/** One for each class that is a commander. A class without a character goes by its own id. */
async function commandersOf(mod: Mod, environment: Environment, catalogue: Catalogue): Promise<Commander[]> {
  const symbols = new Symbols(mod, await loadBaseGame(mod.game, environment));
  const characters = [...effectiveEntries(mod, symbols, 'commander').values()].filter(({ isRemoved }) => !isRemoved);
  return [...catalogue.classes.values()]
    .filter(({ isCommander }) => isCommander)
    .map((unitClass): Commander => {
      const own = characters.filter(({ value }) => value.unitClassId === unitClass.id);
      const playable = own.find(({ value }) => value.playable !== false);
      const id = (playable ?? own[0])?.id ?? unitClass.id.replace(/^commander_/, '');
      // The game's index has no characters. Its playable ones have the classes that the map editor offers.
      const isOfTheGame = catalogue.playset.config.unitClass.get(unitClass.id)?.isNew === false;
      const isPlayable = own.length > 0 ? playable !== undefined : isOfTheGame && unitClass.isPlaceable;
      return { id, name: nameOf(catalogue, 'unitClass', unitClass.id), unitClass, isPlayable };
    });
}

/** By its id or by its name. */
function lookUp<Item extends Named>(wanted: string, items: readonly Item[], noun: string): Item {
  const [found, ...alike] = items.some(({ id }) => id === wanted)
    ? items.filter(({ id }) => id === wanted)
    : allCalled(wanted, items);
  if (found && alike.length === 0) return found;
  const guess = guessNamed(wanted, items);
  const ids = items.map(({ id }) => id);
  throw new UsageError(
    `There is no ${noun} ${quote(wanted)}.`,
    guess ? `Did you mean ${quoteGuess(guess)}?` : `Give one of ${listOf(ids, { most: MOST_LISTED, last: 'or' })}.`,
  );
}

function onlyThese(
  options: SimulationOptions,
  { classes, playset }: Catalogue,
  all: readonly Commander[],
): Brief['only'] {
  if (!options.units && !options.commanders) return undefined;
  const { units = [], commanders = [] } = options;
  const named = (playset.named.unitClass ?? []).filter(({ id }) => classes.has(id));
  const asked = [
    ...units.flatMap((id): UnitClass | [] => classes.get(id) ?? classes.get(lookUp(id, named, 'unit class').id) ?? []),
    ...commanders.map(
      (id) => (all.find(({ unitClass }) => unitClass.id === id) ?? lookUp(id, all, 'commander')).unitClass,
    ),
  ];
  return [...new Set(asked)];
}

export async function briefOf(mod: Mod, environment: Environment, options: SimulationOptions): Promise<Brief> {
  const [playset, maps] = await playsetWithMaps(mod, environment, options.maps);
  const catalogue = new Catalogue(playset);
  for (const map of maps) {
    const reason = whyUnplayable(map, catalogue);
    if (reason !== undefined)
      throw new UsageError(
        `The computer cannot play itself on ${quote(map.name)}, since ${reason}.`,
        'Give a map with two sides, all of whose units and terrain the mod or the game has.',
      );
  }
  const commanders = await commandersOf(mod, environment, catalogue);
  const { seed, players } = options;
  return {
    seed,
    players,
    catalogue,
    commanders,
    only: onlyThese(options, catalogue, commanders),
    maps: maps.length > 0 ? maps : undefined,
  };
}
