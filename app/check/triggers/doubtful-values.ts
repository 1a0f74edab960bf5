import type { Mod } from '../../mod/mod.ts';
import { mayBeLocation } from '../../mod/symbols/usages.ts';
import { type Argument, type Step, isStep } from '../../mod/triggers/model.ts';
import { GAME_LOCATIONS, LOCATION_WORDS, parameterType } from '../../mod/triggers/parameter-types.ts';
import { needsTiles } from '../../mod/triggers/vocabulary.ts';
import { looseSpelling, wordMeant } from '../../pure/trigger-words.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { nearest } from '../../support/suggest.ts';
import { didYouMean } from '../fixes.ts';

/** Why a value that can be read is probably not read as it was meant. */
export interface Doubt {
  message: string;
  hint: string;
  /** What to write in its place. */
  meant?: string;
}

const LARGEST = 2 ** 31 - 1;

/** What people write for our words, spelt loosely. */
const OTHER_NAMES = Object.entries({
  anywhere: /^(everywhere|anyplace|all|\*|(whole|entire)(map|board)|(any|every|all)(location|tile)s?)$/,
  here: /^(this|(this|current|same|unit)(tile|location|position))$/,
  last_unit: /^(last(used|moved|acting)unit|lastunit(used|moved))$/,
  last_move_path: /^last(move|path)$/,
});

export function numberDoubt({ value, scalar: { text } }: Argument, step: Step): Doubt | undefined {
  if (value?.is !== 'number') return undefined;
  const exact = value.expression.constant ?? value.expression.exact;
  const isChance = isStep(step, 'chance');
  const [grouped] = /^\s*-?[1-9]\d{0,2}\.\d{3}\s*$|\b[1-9]\d{0,2}\.000\b/.exec(text) ?? [];
  if (grouped !== undefined)
    return {
      message: `A point starts the decimals, so ${quote(grouped)} is not in the thousands.`,
      hint: `For that, write ${grouped.replace('.', '')}.`,
      meant: text.replace(grouped, grouped.replace('.', '')),
    };
  if (exact === undefined) return undefined;
  if (Math.abs(exact) > LARGEST)
    return {
      message: `${quote(text)} is too large, and counts as ${Math.sign(exact) * LARGEST}.`,
      hint: 'Write a smaller number.',
    };
  const whole = Math.floor(exact + 1e-9);
  // Whoever divides expects some rounding, but not that nothing is left.
  if (Math.abs(exact - whole) > 1e-9 && (whole === 0 || !text.includes('/'))) {
    const percent = isChance && exact >= 0.01 && exact < 1 ? String(Math.round(exact * 100)) : undefined;
    return {
      message: `Numbers are rounded down, so ${quote(text)} counts as ${whole}.`,
      hint: percent ? `A chance is out of 100: write ${percent}.` : 'Write a whole number.',
      meant: percent,
    };
  }
  return isChance && (whole < 0 || whole > 100)
    ? { message: `A chance of ${whole}% ${whole < 0 ? 'never' : 'always'} comes up.`, hint: 'Write one from 1 to 99.' }
    : undefined;
}

export function wordDoubt({ type, value }: Argument): Doubt | undefined {
  const { words, refers, noun } = parameterType(type);
  if (value?.is !== 'name' || refers) return undefined;
  const meant = nearest(
    value.text,
    words.map(({ word }) => word),
  );
  return meant === undefined
    ? undefined
    : { message: `${quote(value.text)} is not ${noun} that we know.`, hint: didYouMean(meant, ''), meant };
}

export function cutTextDoubt({ file, scalar, value }: Argument): Doubt | undefined {
  const isBare = value?.is === 'text' && scalar.style === 'plain';
  // A comment that was meant has a space after its #.
  const [, lost] = (isBare && /^ +(#[^\s#].*)/.exec(file.decoded().text.slice(scalar.end, scalar.end + 200))) || [];
  return lost === undefined
    ? undefined
    : { message: `A # starts a comment, so players do not see ${quote(lost)}.`, hint: 'Put the text in quotes.' };
}

export function locationDoubt({ type, value }: Argument, { term }: Step, mod: Mod): Doubt | undefined {
  const { otherwise, words } = parameterType(type);
  if (otherwise !== 'location') return undefined;
  if (value?.is === 'word' && value.word.word === 'anywhere' && term && needsTiles(term, type))
    return { message: `The game's ${term.id} stops with an error at "anywhere".`, hint: 'Name a location.' };
  if (value?.is === 'number') {
    const id = value.expression.constant ?? 0;
    const isKnown = id >= 0 || GAME_LOCATIONS.some(({ stored }) => stored === id);
    return isKnown
      ? undefined
      : { message: `No location that we know has the number ${id}.`, hint: "Write the name of a map's location." };
  }
  if (value?.is !== 'location') return undefined;
  const loose = looseSpelling(value.text);
  // Many a real name is one letter away from "here".
  const isSlip = (word: string): boolean => word !== 'here' && nearest(loose, [looseSpelling(word)]) !== undefined;
  const meant =
    wordMeant(LOCATION_WORDS, value.text)?.word ??
    OTHER_NAMES.find(([, pattern]) => pattern.test(loose))?.[0] ??
    LOCATION_WORDS.map(({ word }) => word).find(isSlip);
  const isGameLike = /^last_/i.test(value.text);
  if ((meant === undefined && !isGameLike) || mayBeLocation(mod, value.text)) return undefined;
  const message = `${quote(value.text)} is taken for the name of a map's location. On a map without it, this step does nothing.`;
  if (words.length === 0) return { message, hint: "Only a location that is marked in the map's editor will do here." };
  return {
    message,
    hint: didYouMean(meant, `The game keeps ${listOf(GAME_LOCATIONS.map(({ word }) => word))}.`),
    meant,
  };
}
