import type { Probe, Routine } from '../lua/outline.ts';
import { namesIn } from '../lua/terms.ts';
import { type Catalogue, holdersOf } from '../playset/catalogue.ts';
import type { Library } from '../playset/library.ts';
import type { Script } from '../playset/playset.ts';

/** What the game's engine calls although none of its scripts does. */
const CALLED_BY_NAME = ['init', 'generateOrders', 'getScore'];

const wordsIn = (text: string): string[] => [/\w+/g, /\w+(\/\w+)+/g].flatMap((word) => text.match(word) ?? []);

/** The names that the game, the config and the tests may call a function or load a script by. */
function namesFromOutside(catalogue: Catalogue, library: Library): string[] {
  const { scripts, bare, tests, initialized, gameModules, config } = catalogue.playset;
  const isOpaque = (script: Script): boolean =>
    !script.isOwn || script.origins !== undefined || library.probed(script).text === undefined;
  const texts = [...[...scripts.values()].filter(isOpaque), ...(bare?.scripts.values() ?? []), ...tests];
  const verbs = [...catalogue.verbs.values()].filter(
    (verb) => !config.verb.get(verb.id)?.isNew || holdersOf(catalogue, verb).length > 0,
  );
  return [
    ...CALLED_BY_NAME,
    ...initialized,
    ...verbs.map(({ script }) => script),
    ...[...gameModules].flat(2),
    ...Object.values(config).flatMap((entries) => [...entries.keys()]),
    ...[...new Set(texts)].flatMap(({ text }) => wordsIn(text)),
  ];
}

/**
 * The statements of scripts that nothing loads, and of functions whose name no running code has.
 * It goes by names alone, so it takes much for used that is not. Whatever has run is used.
 */
export function unusedProbes(catalogue: Catalogue, library: Library, hasRun: (probe: Probe) => boolean): Set<Probe> {
  const own = [...catalogue.playset.scripts].filter(([, { isOwn }]) => isOwn);
  const routines = own.flatMap(([module, script]) =>
    library.probed(script).routines.map((routine) => ({ module, routine })),
  );
  const names = new Set(namesFromOutside(catalogue, library));
  const [searched, used] = [new Set<string>(), new Set<Routine>()];
  let requiresAny = false;

  const isUsed = (module: string, { name, table, isLocal, outer, probes }: Routine): boolean => {
    if (probes.some(hasRun)) return true;
    if (!outer) return requiresAny || names.has(module) || names.has(module.replaceAll('/', '.'));
    if (!used.has(outer)) return false;
    if (name === undefined || name.startsWith('__')) return true;
    if (isLocal) return names.has(`${module} ${name}`);
    const holders = table === undefined ? ['_G', '_ENV'] : [table, module];
    return names.has(name) || holders.some((holder) => searched.has(holder));
  };
  for (let before = -1; before < used.size;) {
    before = used.size;
    for (const { module, routine } of routines) {
      if (used.has(routine) || !isUsed(module, routine)) continue;
      used.add(routine);
      for (const { terms } of routine.probes) {
        for (const name of namesIn(terms)) names.add(name).add(`${module} ${name}`);
        for (const table of terms.searched) searched.add(table === 'self' ? module : table);
        requiresAny ||= terms.requiresAny;
      }
    }
  }
  return new Set(routines.flatMap(({ routine }) => (used.has(routine) ? [] : routine.probes)));
}
