import { isRemoved } from '../../mod/effective.ts';
import { type NameUse, nameUsesOf } from '../../mod/maps/name-uses.ts';
import { steadyVocabularyOf } from '../../mod/maps/step-uses.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import { groupBy } from '../../pure/collections.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import type { CheckContext } from '../context.ts';
import { didYouMean, replaceWith } from '../fixes.ts';
import { type MapProblem, type Subject, reportOn, subjectsOf } from '../maps/subject.ts';
import { judgeName } from '../references/judge-name.ts';
import type { Verdict } from '../references/verdict.ts';
import type { ModRule, Report } from '../rule.ts';

/** Of a game whose maps we know little of, we know for certain only what these are. */
const IN_EVERY_GAME: Kind[] = ['unitClass', 'terrain', 'commander', 'triggerAction', 'triggerCondition'];

const keyOf = ({ kind, name, excuse }: NameUse): string => `${kind} ${String(excuse)} ${name}`;

const usesByName = memoized((uses: readonly NameUse[]) => [
  ...groupBy(
    uses.filter(({ excuse }) => excuse !== 'listed' && excuse !== 'guessed'),
    keyOf,
  ).values(),
]);

function judgeString(name: string, context: CheckContext): Verdict | undefined {
  const verdict = judgeName('string', { name }, context);
  return (
    verdict && {
      severity: 'warning',
      suggestion: verdict.suggestion,
      message: `Neither the mod nor the game, as far as we know it, has the string ${quote(name)}.`,
      hint: didYouMean(
        verdict.suggestion,
        `Add "${name}: …" to config/strings/en-GB.yaml, or write the text without a "$".`,
      ),
    }
  );
}

const OTHER_STEP = {
  triggerAction: ['triggerCondition', 'a condition', 'when'],
  triggerCondition: ['triggerAction', 'an action', 'do'],
} as const;
const MOST_LISTED = 12;

function hintFor(kind: Kind, name: string, { suggestion }: Verdict, { symbols }: CheckContext): string | undefined {
  if (kind === 'triggerAction' || kind === 'triggerCondition') {
    const [other, noun, key] = OTHER_STEP[kind];
    if (symbols.exists(other, name)) return `It is ${noun}, and belongs under "${key}".`;
  }
  if (suggestion !== undefined) return undefined;
  const known = symbols.names(kind);
  const alike =
    known.length <= MOST_LISTED ? known : known.filter((other) => other.includes(name) || name.includes(other));
  return alike.length > 0
    ? `Choose one that exists, such as ${listOf(alike.slice(0, MOST_LISTED), { last: 'or' })}.`
    : undefined;
}

function judge({ kind, name, excuse }: NameUse, context: CheckContext): Verdict | undefined {
  const { mod, base } = context;
  if (isRemoved(mod, kind, name) && excuse !== 'idle')
    return {
      severity: excuse ? 'warning' : 'error',
      message: `The manifest removes the ${KINDS[kind].noun} ${quote(name)}, so the game will not have it.`,
      hint: 'Take it out of "remove" in the manifest, or out of the map.',
    };
  const isKnown = base.knowsAll(kind) && (mod.game.maps.hasKnownSteps || IN_EVERY_GAME.includes(kind));
  if (kind === 'string' ? base.origin === 'none' : !isKnown) return undefined;
  if (context.mayExist(kind, name) || (kind === 'terrain' && context.mayExist('tileset', name))) return undefined;
  if (kind === 'string') return judgeString(name, context);
  const judged = judgeName(kind, { name }, context);
  const verdict = judged && { ...judged, hint: judged.hint ?? hintFor(kind, name, judged, context) };
  if (!verdict || !excuse) return verdict;
  // The editor keeps the ban of a unit that is gone. Only a slip in the name leaves something unbanned.
  return { ...verdict, severity: excuse === 'idle' && verdict.suggestion === undefined ? 'info' : 'warning' };
}

const verdictsOf = memoized<CheckContext, Map<string, Verdict | undefined>>(() => new Map());

/** Maps use much the same names, and each is judged once in a check. */
function verdictOn(context: CheckContext, use: NameUse): Verdict | undefined {
  const [verdicts, key] = [verdictsOf(context), keyOf(use)];
  if (!verdicts.has(key)) verdicts.set(key, judge(use, context));
  return verdicts.get(key);
}

function problemWith({ file }: Subject, { kind, name, site, written }: NameUse, verdict: Verdict): MapProblem {
  const { severity, suggestion, certain = false } = verdict;
  const meant = suggestion !== undefined && kind === 'string' ? `$${suggestion}` : suggestion;
  return {
    site,
    severity,
    message: verdict.message ?? `There is no ${KINDS[kind].noun} ${quote(name)}.`,
    hint: verdict.hint ?? didYouMean(suggestion, 'Define it under that id, or take it out of the map.'),
    fix: written && meant !== undefined ? replaceWith(file, written, meant, certain) : undefined,
  };
}

export function* missingContentIn(subjects: readonly Subject[], context: CheckContext): Generator<Report> {
  for (const subject of subjects)
    for (const uses of usesByName(nameUsesOf(subject.content, steadyVocabularyOf(context.mod)))) {
      const verdict = verdictOn(context, uses[0]);
      if (!verdict) continue;
      const [first, ...others] = uses.filter(({ written }) => !written);
      for (const use of uses.filter(({ written }) => written))
        yield reportOn(subject, problemWith(subject, use, verdict));
      if (!first) continue;
      // Without lines to go to, a finding for each of fifty trees would only bury the others.
      const problem = problemWith(subject, first, verdict);
      const more = others.length > 0 ? ` It is used ${countOf(others.length, 'more time')}.` : '';
      yield reportOn(subject, { ...problem, message: problem.message + more });
    }
}

export const mapMissingContent: ModRule = {
  id: 'map-missing-content',
  summary:
    'A map or campaign that names what does not exist, or is removed: a unit, a terrain, a step, a string or any other id.',
  check: (context) => missingContentIn(subjectsOf(context.mod), context),
};
