import type { BaseGame } from '../../mod/base/base-game.ts';
import type { Severity } from '../../mod/finding.ts';
import { isScript } from '../../mod/scripts.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import type { Reference } from '../../mod/symbols/symbol.ts';
import type { Own, Symbols } from '../../mod/symbols/symbols.ts';
import { joined } from '../../pure/collections.ts';
import type { Span } from '../../pure/line-index.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { field } from '../../pure/yaml-tree.ts';
import { memoized, memoizedByAll } from '../../support/memo.ts';
import { isSibling, nearest } from '../../support/suggest.ts';
import type { CheckContext } from '../context.ts';
import { didYouMean, replaceWith } from '../fixes.ts';
import { allNames } from '../references/candidates.ts';
import { judgeEither, judgeImage, judgeSequence, judgeSheet, judgeSprite } from '../references/judge-art.ts';
import { judgeName } from '../references/judge-name.ts';
import { wildcardForClass } from '../references/unit-groups.ts';
import type { Verdict } from '../references/verdict.ts';
import type { ModRule } from '../rule.ts';

const ART_JUDGES: Partial<Record<Kind, (reference: Reference, context: CheckContext) => Verdict | undefined>> = {
  image: judgeImage,
  art: judgeEither,
  sheet: judgeSheet,
  sprite: judgeSprite,
  sequence: judgeSequence,
};

const BY_WEIGHT: Severity[] = ['info', 'warning', 'error'];
const MOST_NAMES_LISTED = 12;

export function judgeReference(reference: Reference, context: CheckContext): Verdict | undefined {
  const { kind, name } = reference;
  const artJudge = ART_JUDGES[kind];
  if (artJudge) return artJudge(reference, context);
  if (context.mayExist(kind, name) || (kind === 'animation' && context.base.has('art', name))) return undefined;
  return wildcardForClass(reference, context) ?? judgeName(kind, reference, context);
}

function howToAdd({ kind, name }: Reference, { symbols }: CheckContext): string {
  const files: Partial<Record<Kind, string>> = {
    script: `lua/${name}.lua`,
    animation: `image/${name}.ase`,
    image: `image/${name}`,
    audioEvent: `audio_event/${name}.yaml`,
    clip: `audio/${name}`,
  };
  if (files[kind]) return `Create assets_src/${files[kind]}, or correct the name.`;
  if (kind === 'string') return `Add "${name}: …" to config/strings/en-GB.yaml, or the game shows #MISSING#.`;
  if (kind === 'tag') return 'Give a unit class that tag, or remove it here.';
  const { names } = allNames(symbols, kind);
  return names.length <= MOST_NAMES_LISTED
    ? `Use ${listOf(names, { last: 'or' })}.`
    : 'Define it, or correct the name.';
}

/** The `scriptName` of each new verb that no class, groove or script names. */
const scriptsOfIdleVerbs = memoized(({ symbols, scriptStrings, base, broken }: CheckContext): Set<Span | undefined> => {
  if (broken.gameplay || broken.scripts || !base.knowsAll('verb')) return new Set();
  const named = new Set([...symbols.referencesTo('verb').map(({ name }) => name), ...scriptStrings()]);
  const idle = symbols.added('verb').filter(({ name }) => !named.has(name));
  return new Set(idle.map(({ entry }) => field(entry, 'scriptName')));
});

/** How bad an unknown name can be in this place. */
function worstFor(
  { kind, name, file, span, missing = 'error' }: Reference,
  { suggestion, isKnownName }: Verdict,
  context: CheckContext,
): Severity {
  // The game loads a verb's script only for a unit that has the verb.
  if (kind === 'script' && scriptsOfIdleVerbs(context).has(span)) return 'warning';
  if (missing !== 'info' || !isScript(file) || suggestion === undefined) return missing;
  // A script may compare with a class of another mod, but hardly with the name or a near miss of one that exists.
  return isKnownName || (nearest(name, [suggestion]) && !isSibling(name, suggestion)) ? 'warning' : 'info';
}

const undefinedAmong = memoizedByAll((references: readonly Reference[], own: Own, base: BaseGame) =>
  references.filter(
    ({ kind, name, isInMap }) => !isInMap && (kind in ART_JUDGES || !(own.has(name) || base.has(kind, name))),
  ),
);

/** Most references are to what exists, and an edit looks again only at the kinds that its file defines or names. */
function inDoubt(symbols: Symbols): Reference[] {
  return joined(
    Array.from(symbols.referencesByKind, ([kind, references]) =>
      undefinedAmong(references, symbols.own(kind), symbols.base),
    ),
  );
}

export const unknownReference: ModRule = {
  id: 'unknown-reference',
  summary: 'A name that neither the mod nor the game has: an id, a script, a string, a sound, or art.',
  *check(context) {
    for (const reference of inDoubt(context.symbols)) {
      const { kind, name, file, span, isImplied } = reference;
      const verdict = judgeReference(reference, context);
      if (!verdict) continue;
      const { suggestion, certain = false } = verdict;
      const missing = worstFor(reference, verdict, context);
      yield {
        file,
        at: span,
        severity: BY_WEIGHT.find((severity) => severity === missing || severity === verdict.severity) ?? 'info',
        message: verdict.message ?? `There is no ${KINDS[kind].noun} ${quote(name)}.`,
        hint: verdict.hint ?? didYouMean(suggestion, howToAdd(reference, context)),
        fix: suggestion === undefined || isImplied ? undefined : replaceWith(file, span, suggestion, certain),
      };
    }
  },
};
