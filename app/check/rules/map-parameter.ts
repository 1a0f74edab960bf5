import { storedWord } from '../../mod/maps/parameters.ts';
import { type ParameterUse, type StepUse, hasItsForm, stepUsesOf } from '../../mod/maps/step-uses.ts';
import { SEATS, parameterType } from '../../mod/triggers/parameter-types.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { type MapProblem, plainMapRule } from '../maps/subject.ts';
import { oddWord } from '../maps/odd-word.ts';

const EVERY_PLAYER = parameterType('player_neutral_star').words.flatMap((word) =>
  word.needsUnit ? [] : storedWord(word),
);

function wrongCount({ step, site, term }: StepUse): MapProblem[] {
  if (!term || term.types.length === step.parameters.length) return [];
  const wanted =
    term.types.length > 0 ? `${countOf(term.types.length, 'parameter')} (${term.types.join(', ')})` : 'no parameters';
  return [
    {
      site,
      severity: 'error',
      message: `${quote(step.id)} takes ${wanted}, and has ${step.parameters.length}.`,
      hint: 'Write the step afresh. It may be from before its parameters were changed.',
    },
  ];
}

function wrongValue({ step }: StepUse, parameter: ParameterUse, index: number): MapProblem[] {
  const { value, type, typeName, site } = parameter;
  const subject = `Parameter ${index + 1} of ${quote(step.id)} is ${typeof value === 'number' ? value : quote(value)}`;
  if (!hasItsForm(parameter)) {
    // The game's scripts are given each parameter as text.
    const isAlike = type.form === 'number' ? /^-?\d+$/.test(String(value)) : typeName === 'string';
    const [found, wanted] = type.form === 'number' ? ['text', 'number'] : ['number', 'text'];
    return [
      {
        site,
        severity: isAlike ? 'warning' : 'error',
        message: `${subject}: a ${found}, where the game stores ${type.noun} as a ${wanted}.`,
        hint: 'Write the step afresh.',
      },
    ];
  }
  if (typeName === 'ai_restriction' || typeName === 'character_expression')
    return oddWord(String(value), typeName, site);
  const choices = type.words.map(storedWord);
  if (type.otherwise || choices.includes(value)) return [];
  const words = type.words.map(({ word }) => word).filter((word) => !SEATS.includes(word));
  return [
    {
      site,
      // Another type's word for a player is at least one that the game can read.
      severity: typeName.startsWith('player') && EVERY_PLAYER.includes(value) ? 'warning' : 'error',
      message: `${subject}, which is not ${type.noun} that it takes.`,
      hint: `Choose ${listOf(words.length < choices.length ? ['P1 to P8', ...words] : words, { last: 'or' })}.`,
    },
  ];
}

export const mapParameter = plainMapRule(
  {
    id: 'map-parameter',
    summary: "A map's step with the wrong count of parameters, or with one of the wrong form or out of its choices.",
  },
  ({ content }, vocabulary) =>
    stepUsesOf(content, vocabulary)
      .filter(({ isCertain }) => isCertain)
      .flatMap((use) => [
        ...wrongCount(use),
        ...use.parameters.flatMap((parameter, index) => wrongValue(use, parameter, index)),
      ]),
);
