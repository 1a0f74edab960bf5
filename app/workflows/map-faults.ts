import { CheckContext } from '../check/context.ts';
import { mapFaults } from '../check/maps/faults.ts';
import { subjectsIn } from '../check/maps/subject.ts';
import { toFinding } from '../check/rule.ts';
import { mapMissingContent, missingContentIn } from '../check/rules/map-missing-content.ts';
import { asString, child } from '../formats/config/node.ts';
import { GAMES } from '../games/games.ts';
import { loadBaseGame } from '../mod/base/load.ts';
import type { Environment } from '../mod/environment.ts';
import { type Finding, tidyFindings } from '../mod/finding.ts';
import type { MapOrCampaign } from '../mod/maps/model.ts';
import { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { vocabularyOf } from '../mod/triggers/vocabulary.ts';

const NO_FILES = { root: '', sources: [], tests: [], triggers: [], maps: [], hasSourceFolder: false, findings: [] };

/** What `check` would say of one text. Without its mod, the ids of a map that was made with one cannot be judged. */
export async function faultsOfText(
  content: MapOrCampaign,
  file: SourceFile,
  around: Mod | undefined,
  environment: Environment,
): Promise<Finding[]> {
  const mod = around ?? new Mod(NO_FILES, GAMES[content.game], 'as the map says');
  const faults = mapFaults(content, file, vocabularyOf(mod));
  if (!around && asString(child(content.stored?.get('owningMod') ?? undefined, 'id'))) return faults;
  const context = new CheckContext(mod, await loadBaseGame(mod.game, environment), []);
  const unknown = missingContentIn(subjectsIn({ file, content, isWhole: true }), context);
  return tidyFindings([...faults, ...Array.from(unknown, (report) => toFinding(report, mapMissingContent))]);
}
