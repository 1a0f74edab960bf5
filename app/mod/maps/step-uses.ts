// The conditions and actions of a map or a campaign, each with its place and the types of its parameters.
import { GAMES } from '../../games/games.ts';
import { field } from '../../pure/yaml-tree.ts';
import { KeyedMemo, memoized, memoizedByAll } from '../../support/memo.ts';
import type { Game } from '../../games/game.ts';
import type { Mod } from '../mod.ts';
import { type StepKind, type Term, type Vocabulary, vocabularyOf } from '../triggers/vocabulary.ts';
import type { MapOrCampaign, MapStep, MapTrigger, Mission, Parameter } from './model.ts';
import { type MapParameterType, mapParameterType } from './parameters.ts';
import { type Site, missionSite, siteOf, triggerSite, within } from './sites.ts';
import { placeOf } from './text/places.ts';

export interface ParameterUse {
  value: Parameter;
  typeName: string;
  type: MapParameterType;
  site: Site;
}

export interface StepUse {
  kind: StepKind;
  step: MapStep;
  owner: MapTrigger | Mission;
  site: Site;
  /** Absent for a step that we do not know. */
  term?: Term;
  /** False where all that we have to go by is a step with that id in another game. */
  isCertain: boolean;
  /** Empty unless they fit the term. */
  parameters: ParameterUse[];
}

const vocabularies = new KeyedMemo<Game, Vocabulary>();

/** The mod's vocabulary, as one object for as long as its steps keep their parameters. */
export const steadyVocabularyOf = memoized((mod: Mod): Vocabulary => {
  const vocabulary = vocabularyOf(mod);
  const own = Object.values(vocabulary).flatMap((terms) =>
    [...terms.values()].filter(({ origin }) => origin === 'mod'),
  );
  return vocabularies.get(
    mod.game,
    JSON.stringify(own.map(({ kind, id, types }) => [kind, id, types])),
    () => vocabulary,
  );
});

export function hasItsForm({ value, type: { form } }: ParameterUse): boolean {
  return form === undefined || typeof value === form;
}

function parametersOf(step: MapStep, site: Site, types: readonly string[]): ParameterUse[] {
  if (types.length !== step.parameters.length) return [];
  const list = within(site, step.id, ...(field(placeOf(step, step.id)?.node, 'stored') ? ['stored'] : []));
  return step.parameters.map((value, index) => {
    const typeName = types[index] ?? '';
    return { value, typeName, type: mapParameterType(typeName), site: within(list, index) };
  });
}

/** Of a campaign, only the steps that it has itself, and not those of its maps. */
export const stepUsesOf = memoizedByAll((content: MapOrCampaign, vocabulary: Vocabulary): StepUse[] => {
  const useOf = (kind: StepKind, step: MapStep, owner: MapTrigger | Mission, { words }: Site): StepUse => {
    const site = siteOf(step, words);
    const known = vocabulary[kind].get(step.id);
    const term = known?.origin === 'groovebench' ? undefined : known;
    const isCertain = GAMES[content.game].maps.hasKnownSteps || term?.origin === 'mod';
    const parameters = term ? parametersOf(step, site, term.types) : [];
    return {
      kind,
      step,
      owner,
      site,
      term,
      isCertain,
      parameters: isCertain || parameters.every(hasItsForm) ? parameters : [],
    };
  };
  const usesIn = (owner: MapTrigger | Mission, site: Site): StepUse[] => [
    ...owner.when.map((step) => useOf('condition', step, owner, site)),
    ...owner.do.map((step) => useOf('action', step, owner, site)),
  ];
  return content.kind === 'map'
    ? content.triggers.flatMap((trigger) => usesIn(trigger, triggerSite(trigger)))
    : content.maps.flatMap((mission) => usesIn(mission, missionSite(mission)));
});
