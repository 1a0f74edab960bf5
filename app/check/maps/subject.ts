// What the rules of maps share: one map or campaign to look at, and one way to say where in it a problem is.
import { type MapSource, mapSourcesOf } from '../../mod/maps/mod-maps.ts';
import { type Campaign, type GameMap, type MapOrCampaign, mapsWithin, withItsMaps } from '../../mod/maps/model.ts';
import { type Site, placeOfSite } from '../../mod/maps/sites.ts';
import { steadyVocabularyOf } from '../../mod/maps/step-uses.ts';
import { placeOf } from '../../mod/maps/text/places.ts';
import type { Mod } from '../../mod/mod.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import type { Vocabulary } from '../../mod/triggers/vocabulary.ts';
import { groupBy } from '../../pure/collections.ts';
import { capitalise, quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import { type Report, type ModRule, remembered } from '../rule.ts';

/** A map, alone or in a campaign, or a campaign apart from its maps. */
export interface Subject<Content extends MapOrCampaign = MapOrCampaign> {
  content: Content;
  /** The one that it is, or is in. */
  campaign?: Campaign;
  file: SourceFile;
  /** False for a text with mistakes. Its bad items are left out, so nothing follows from what it lacks. */
  isWhole: boolean;
  /** How to call it, since the editor's file names are random digits. */
  title: string;
}

export interface MapProblem extends Omit<Report, 'file'> {
  site: Site;
}

export const subjectsIn = memoized(({ file, content, isWhole }: Omit<MapSource, 'isText'>): Subject[] => {
  const campaign = content.kind === 'campaign' ? content : undefined;
  const namesakes = groupBy(mapsWithin(content), ({ name }) => name);
  const titleOf = (own: MapOrCampaign): string => {
    const hasNamesake = (namesakes.get(own.name)?.length ?? 0) > 1;
    const mission = hasNamesake ? campaign?.maps.find(({ map }) => map === own) : undefined;
    return `${capitalise(own.kind)} ${quote(own.name)}${mission ? ` (id ${mission.id})` : ''}`;
  };
  return withItsMaps(content).map((own) => ({
    ...{ content: own, campaign, isWhole },
    ...{ file: placeOf(own)?.file ?? file, title: titleOf(own) },
  }));
});

export const subjectsOf = memoized((mod: Mod): Subject[] => mapSourcesOf(mod).flatMap(subjectsIn));

export function isMap(subject: Subject): subject is Subject<GameMap> {
  return subject.content.kind === 'map';
}

/** The maps that were read without mistakes, and whose tiles fit their size. */
export const wholeMapsOf = memoized((mod: Mod): Subject<GameMap>[] =>
  subjectsOf(mod)
    .filter(isMap)
    .filter(({ isWhole, content }) => isWhole && content.terrain.length > 0),
);

/** In a text it stands at its line. Where there is no line, the message says where it is. */
export function reportOn({ content, file, title }: Subject, { site, at, ...problem }: MapProblem): Report {
  const span = at ?? placeOfSite(site)?.at;
  if (span) return { ...problem, file, at: span };
  const where = site.words === '' ? title : `${title}, ${site.words}`;
  return { ...problem, file, at: placeOf(content, 'name')?.at, message: `${where}: ${problem.message}` };
}

/** `find` sees nothing but its inputs, and so is run again only when one of them is another object. */
export function rememberedProblems<Own extends Subject, Inputs extends unknown[]>(
  find: (subject: Own, ...inputs: Inputs) => Iterable<MapProblem>,
): (subject: Own, ...inputs: Inputs) => readonly Report[] {
  return remembered((subject: Own, ...inputs: Inputs) =>
    Array.from(find(subject, ...inputs), (problem) => reportOn(subject, problem)),
  );
}

/** A rule that needs nothing of a mod but the parameters of its steps, and so can judge a map that is in none. */
export interface PlainMapRule extends ModRule {
  checkSubject(subject: Subject, vocabulary: Vocabulary): readonly Report[];
}

export function plainMapRule(
  info: Pick<ModRule, 'id' | 'summary'>,
  find: (subject: Subject, vocabulary: Vocabulary) => Iterable<MapProblem>,
): PlainMapRule {
  const checkSubject = rememberedProblems(find);
  return {
    ...info,
    checkSubject,
    check: ({ mod }) => subjectsOf(mod).flatMap((subject) => checkSubject(subject, steadyVocabularyOf(mod))),
  };
}
