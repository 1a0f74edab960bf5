import { groupBy, sumOf } from '../../../pure/collections.ts';
import { memoized } from '../../../support/memo.ts';
import type { Probe, Routine } from '../../lua/outline.ts';
import { type Terms, namesIn } from '../../lua/terms.ts';
import type { Library } from '../../playset/library.ts';
import type { Goal } from './goals.ts';

/** What the conditions before some code compare. Each value is there as often as it deserves to be tried. */
export interface Clues {
  strings: string[];
  numbers: number[];
  /** The parts of all its names, in lower case: `isHuman` gives `is` and `human`. */
  words: Set<string>;
  /** Its variables and strings, which some other function may set: a table, or a key of a unit's state. */
  reads: Set<string>;
}

/** How much more the values in a condition count, together, than all that it only depends on. */
const WEIGHT_OF_THE_CONDITION = 3;
/** A name that more functions have, such as `execute`, does not tell which is meant. */
const MOST_NAMESAKES = 2;

/** That a step sets what a condition reads says more than a word that they share. */
const WORTH_OF_SETTING = 4;

const asSetting = (name: string): string => `=${name}`;

function wordsOf(names: string[]): Set<string> {
  return new Set(
    names.flatMap((name) => name.match(/[A-Z]?[a-z]{2,}/g) ?? []).map((word) => word.toLowerCase().replace(/s$/, '')),
  );
}

function favouring<T>(direct: T[], all: T[]): T[] {
  const times = direct.length > 0 ? Math.ceil((WEIGHT_OF_THE_CONDITION * all.length) / direct.length) : 0;
  return [...all, ...Array.from({ length: times }, () => direct).flat()];
}

function cluesOf(terms: Terms[]): Clues {
  return {
    strings: terms.flatMap(({ strings }) => strings),
    numbers: terms.flatMap(({ numbers }) => numbers),
    words: wordsOf(terms.flatMap(namesIn)),
    reads: new Set(terms.flatMap(({ variables, strings }) => [...variables, ...strings])),
  };
}

/** What is only printed decides nothing. */
const termsOf = ({ probes }: Routine): Terms[] =>
  probes.map(({ terms }) => terms).filter(({ variables }) => !variables.includes('print'));

/** Those of a function, and of all that it is written in. */
const probesAround = (routine?: Routine): Probe[] =>
  routine ? [...routine.probes, ...probesAround(routine.outer)] : [];

/** Reads from a mod's scripts what might lead to a line. It follows names, and so only guesses. */
export class ClueReader {
  readonly probes: Probe[];
  readonly routines: Routine[];
  private readonly routinesNamed: Map<string | undefined, Routine[]>;
  private readonly stepsWithWord: Map<string, { step: Goal }[]>;

  /** `steps` are the actions and conditions that a trigger can have. */
  constructor(library: Library, steps: Goal[]) {
    const scripts = library.ownScripts().map(library.probed);
    this.probes = scripts.flatMap(({ probes }) => probes);
    this.routines = scripts.flatMap(({ routines }) => routines);
    this.routinesNamed = groupBy(this.routines, ({ name }) => name);
    const worded = steps.flatMap((step) =>
      [...wordsOf([step.id]), ...this.aboutStep(step).words, ...this.writtenBy(step)].map((word) => ({ step, word })),
    );
    this.stepsWithWord = groupBy(worded, ({ word }) => word);
  }

  /** The mod's functions that these may call. */
  calledBy(terms: Terms[]): Routine[] {
    const names = new Set(terms.flatMap(({ variables, fields }) => [...variables, ...fields]));
    return [...names].flatMap((name) => {
      const namesakes = this.routinesNamed.get(name) ?? [];
      return namesakes.length > MOST_NAMESAKES ? [] : namesakes;
    });
  }

  /** From its conditions, from where their variables are set, and from the functions that either calls. */
  readonly about = memoized((probe: Probe): Clues => {
    const sources = this.sourcesOf(probe.decidedBy, probe);
    const farther = this.sourcesOf(sources, probe);
    const called = this.calledBy([...probe.decidedBy, ...sources]).flatMap(termsOf);
    const { reads } = cluesOf([...probe.decidedBy, ...sources, ...called, ...this.calledBy(called).flatMap(termsOf)]);
    const [direct, all] = [cluesOf(probe.decidedBy), cluesOf([...probe.decidedBy, ...sources, ...farther, ...called])];
    return {
      ...all,
      reads,
      strings: favouring(direct.strings, all.strings),
      numbers: favouring(direct.numbers, all.numbers),
    };
  });

  /** From the function of an action or a condition. */
  readonly aboutStep = memoized((step: Goal): Clues => cluesOf(this.routinesOf(step).flatMap(termsOf)));

  /** How much each action or condition has in common with some clues. A word counts more the fewer have it. */
  readonly affinities = memoized(({ words, reads }: Clues): Map<Goal, number> => {
    const shared = [...words, ...Array.from(reads, asSetting)].flatMap((word) => {
      const steps = this.stepsWithWord.get(word) ?? [];
      return steps.map(({ step }) => ({
        step,
        worth: (word.startsWith(asSetting('')) ? WORTH_OF_SETTING : 1) / steps.length,
      }));
    });
    const byStep = groupBy(shared, ({ step }) => step);
    return new Map(Array.from(byStep, ([step, matches]) => [step, sumOf(matches, ({ worth }) => worth)]));
  });

  /** It is stored under the step's id. */
  private routinesOf({ id }: Goal): Routine[] {
    const registering = this.probes.filter(({ sets }) => sets.includes(id)).map(({ terms }) => terms);
    return [...(this.routinesNamed.get(id) ?? []), ...this.calledBy(registering)];
  }

  /** What a step and the functions that it calls set outside themselves. */
  private writtenBy(step: Goal): Set<string> {
    const own = this.routinesOf(step);
    const routines = [...own, ...this.calledBy(own.flatMap(termsOf))];
    const names = routines.flatMap(({ outer, probes }) => {
      const shared = new Set(probesAround(outer).flatMap(({ sets }) => sets));
      return probes.flatMap(({ sets, terms }) => [
        ...sets.filter((name) => shared.has(name)),
        ...(terms.fields.includes('setUnitState') ? terms.strings : []),
      ]);
    });
    return new Set(names.map(asSetting));
  }

  /** The statements that set the variables of some terms, in a probe's function or around it. */
  private sourcesOf(terms: Terms[], { routine }: Probe): Terms[] {
    const variables = new Set(terms.flatMap((some) => some.variables));
    return probesAround(routine)
      .filter(({ sets }) => sets.some((name) => variables.has(name)))
      .map((source) => source.terms);
  }
}
