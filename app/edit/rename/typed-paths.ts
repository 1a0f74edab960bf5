import path from 'node:path';
import type { Mod } from '../../mod/mod.ts';
import { MAPS, SOURCES, TESTS, TRIGGERS, isMapText, isTest, isTriggerFile, isWithin } from '../../pure/mod-paths.ts';

const tidy = (typed: string): string => path.posix.normalize(typed.replaceAll('\\', '/')).replace(/\/$/, '');
const under = (folder: string, typed: string): string =>
  isWithin(SOURCES, typed) || isWithin(folder, typed) ? typed : `${folder}/${typed}`;

/** The two ends of a move, from the mod's folder. Whoever types them may leave out the first folder. */
export function pathsOfMove(mod: Mod, typedFrom: string, typedTo: string): [from: string, to: string] {
  const [from, to] = [tidy(typedFrom), tidy(typedTo)];
  const isInSources = mod.sources.some((file) => isWithin(`${SOURCES}/${from}`, file.path));
  const home = [TRIGGERS, TESTS, MAPS].find((folder) => !isInSources && isWithin(folder, from)) ?? SOURCES;
  const isWhole = !isInSources && (isTriggerFile(to) || isTest(to) || isMapText(to));
  return [under(home, from), isWhole ? to : under(home, to)];
}
