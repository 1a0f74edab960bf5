import { effectiveEntries } from '../../mod/effective.ts';
import { guessId, namedOf } from '../../mod/known-names.ts';
import { KINDS } from '../../mod/symbols/kinds.ts';
import type { Reference } from '../../mod/symbols/symbol.ts';
import { allSteps } from '../../mod/triggers/model.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { nameAndId } from '../../pure/names.ts';
import { looseSpelling } from '../../pure/trigger-words.ts';
import { countOf, quote } from '../../pure/wording.ts';
import type { CheckContext } from '../context.ts';
import type { Verdict } from './verdict.ts';

// Tags, and the wildcards of triggers, each stand for several unit classes. Modders mix them up with classes.

/** A class that is named where a tag is wanted, and that has no tag of its own name. */
export function classForTag(name: string, { mod, symbols }: CheckContext): Verdict | undefined {
  const [asTag, asClass] = [guessId(mod, symbols, 'tag', name), guessId(mod, symbols, 'unitClass', name)];
  if (!asClass || !symbols.base.knowsAll('tag')) return undefined;
  // A near tag that is a class too has already lost to this class.
  if (!asClass.isExact && !(asTag && symbols.exists('unitClass', asTag.id))) return undefined;
  const classes = effectiveEntries(mod, symbols, 'unitClass');
  const tagsOf = (id: string): string[] =>
    [classes.get(id)?.value.tags].flat().filter((tag) => typeof tag === 'string');
  // The game's AI profiles name "hq" among tags, though no class has it.
  const isRealTag = asTag?.isExact === true && [...classes.keys()].some((id) => tagsOf(id).includes(asTag.id));
  if (isRealTag || tagsOf(asClass.id).includes(asClass.id)) return undefined;

  const [rarest] = tagsOf(asClass.id)
    .map((tag) => ({ tag, others: [...classes.keys()].filter((id) => tagsOf(id).includes(tag)).length - 1 }))
    .sort((a, b) => a.others - b.others);
  const unit = nameAndId(namedOf(mod, symbols, 'unitClass', asClass.id));
  const severity = KINDS.tag.missing;
  if (!rarest) return { severity, hint: `${unit} is a unit class, and has no tags. Give it one, and name that here.` };
  const shared = rarest.others > 0 ? `, like ${countOf(rarest.others, 'other class', 'other classes')}` : '';
  return {
    severity,
    suggestion: rarest.tag,
    hint: `Did you mean ${quote(rarest.tag)}? ${unit} has that tag${shared}.`,
  };
}

/** What people write for each wildcard, spelt loosely. */
const WILDCARD_NAMES = Object.entries({
  any_commander: /^(any|all|every)?(commanders?|hero(es)?)$/,
  any_structure: /^(any|all|every)?(structure|building)s?$/,
  any_unit: /^(any|all|every|\*|(any|every)(one|body)|(any|all|every)?units?)$/,
  anything: /^everything$/,
});

export function wildcardForClass({ kind, name, span }: Reference, { mod }: CheckContext): Verdict | undefined {
  const [meant] = WILDCARD_NAMES.find(([, pattern]) => pattern.test(looseSpelling(name))) ?? [];
  if (kind !== 'unitClass' || meant === undefined) return undefined;
  const takesWildcard = allSteps(rulebookOf(mod)).some(({ args }) =>
    args.some(({ type, scalar }) => scalar === span && type === 'unit_class_star'),
  );
  return takesWildcard ? { severity: KINDS.unitClass.missing, suggestion: meant } : undefined;
}
