import { type Campaign, type GameMap, mapsWithin } from '../../mod/maps/model.ts';
import { type Site, missionSite, namedSite, siteOf, triggerSite, within } from '../../mod/maps/sites.ts';
import { allSteps } from '../../mod/triggers/model.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { groupBy } from '../../pure/collections.ts';
import { isMapText } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import type { CheckContext } from '../context.ts';
import { type MapProblem, type Subject, isMap, rememberedProblems, reportOn, subjectsOf } from '../maps/subject.ts';
import type { ModRule, Report } from '../rule.ts';

const note = (site: Site, message: string, hint: string): MapProblem => ({ site, severity: 'info', message, hint });

function* idleTriggers({ triggers, players }: GameMap): Generator<MapProblem> {
  for (const trigger of triggers.filter(({ enabled }) => enabled)) {
    if (trigger.do.length === 0)
      yield note(triggerSite(trigger), 'The trigger has no actions.', 'Give it some, or delete it.');
    else if (players.length > 0 && !trigger.players.some((seat) => seat < players.length))
      yield note(
        within(triggerSite(trigger), 'players'),
        'The trigger is for no player of the map, so it never fires.',
        'Choose its players, or delete it.',
      );
  }
}

function* mapsWithoutPath({ maps, paths }: Campaign): Generator<MapProblem> {
  const reached = new Set(maps.flatMap(({ id, stage }) => (stage === 'start' ? id : [])));
  for (const id of reached) for (const { from, to } of paths) if (from === id || to === id) reached.add(from).add(to);
  for (const mission of reached.size > 0 ? maps.filter(({ id }) => !reached.has(id)) : [])
    yield note(missionSite(mission), 'No path leads to this map from the start.', 'Add a path to it, or take it out.');
}

const idleParts = rememberedProblems(({ content }: Subject) =>
  content.kind === 'map' ? idleTriggers(content) : mapsWithoutPath(content),
);

/** A step of the mod's own may play a cutscene whatever it calls the parameter. */
const parametersIn = memoized((content: GameMap | Campaign) => {
  const owners = [
    ...mapsWithin(content).flatMap(({ triggers }) => triggers),
    ...(content.kind === 'campaign' ? content.maps : []),
  ];
  return new Set(owners.flatMap((owner) => owner.do).flatMap(({ parameters }) => parameters));
});

function unplayedCutscenes(subject: Subject<GameMap>, context: CheckContext): Report[] {
  const { content, campaign = content } = subject;
  const isNamedByMod = (text: string): boolean =>
    context.scriptStrings().has(text) ||
    context.mayBeUsedUnseen(text) ||
    allSteps(rulebookOf(context.mod)).some(({ args }) => args.some(({ scalar }) => scalar.text === text));
  return content.cutscenes
    .filter(({ id }) => !parametersIn(campaign).has(id) && !isNamedByMod(id))
    .map((cutscene) =>
      note(
        namedSite(cutscene, 'cutscene'),
        'Nothing plays the cutscene.',
        'Play it with play_cutscene in a trigger, or delete it.',
      ),
    )
    .map((problem) => reportOn(subject, problem));
}

/** Within one campaign, or among the files of the mod. Texts that share one cannot be packed, and packing says so. */
function repeatedUniqueIds(subjects: readonly Subject[]): Report[] {
  const scopes = groupBy(subjects, ({ content, campaign }) => (content.kind === 'map' && campaign) || content.kind);
  return [...scopes].flatMap(([scope, members]) => {
    const compared = members.filter(
      ({ content, file }) => content.uniqueId !== '' && !(typeof scope === 'string' && isMapText(file.path)),
    );
    return [...groupBy(compared, ({ content }) => content.uniqueId).values()].flatMap(([first, ...later]) =>
      later.map((subject) =>
        reportOn(
          subject,
          note(
            within(siteOf(subject.content), 'uniqueId'),
            `The ${first.content.kind} ${quote(first.content.name)} has the same uniqueId, as a copy does.`,
            'If the game mixes the two up, export this one as text and delete its "uniqueId".',
          ),
        ),
      ),
    );
  });
}

export const mapLeftover: ModRule = {
  id: 'map-leftover',
  summary:
    "Unfinished work: a map's trigger without actions or players, a cutscene that nothing plays, a campaign's map with no path, or a repeated uniqueId.",
  check(context) {
    const subjects = subjectsOf(context.mod).filter(({ isWhole }) => isWhole);
    return [
      ...subjects.flatMap((subject) => idleParts(subject)),
      ...subjects.filter(isMap).flatMap((subject) => unplayedCutscenes(subject, context)),
      ...repeatedUniqueIds(subjects),
    ];
  },
};
