import type { Site } from '../../mod/maps/sites.ts';
import { parameterType } from '../../mod/triggers/parameter-types.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { bestGuess } from '../../support/suggest.ts';
import { didYouMean } from '../fixes.ts';
import type { MapProblem } from './subject.ts';

/** Published maps have these too. */
const ALSO_SEEN = { ai_restriction: ['only_target_commander', 'reckless'], character_expression: [] };

/** For the lists that the game may have more in than we know, so that only a near miss is worth a warning. */
export function oddWord(text: string, typeName: keyof typeof ALSO_SEEN, site: Site): MapProblem[] {
  const { noun, words } = parameterType(typeName);
  const known = [...words.map(({ word }) => word), ...ALSO_SEEN[typeName]];
  if (known.includes(text)) return [];
  const guess = bestGuess(text, known);
  return [
    {
      site,
      severity: guess === undefined ? 'info' : 'warning',
      message: `${quote(text)} is not ${noun} that we know.`,
      hint: didYouMean(guess, `We know ${listOf(known)}.`),
    },
  ];
}
