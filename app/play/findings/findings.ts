import type { Severity } from '../../mod/finding.ts';
import { MANIFEST } from '../../mod/mod-folder.ts';
import type { PlayRule } from '../../mod/play-rules.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import type { SourceLine } from '../../pure/source-line.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { type Replay, replayAsLua } from '../match/command-as-lua.ts';
import { type Fault, type Frame, identityOf } from '../match/faults/fault.ts';
import type { Violation } from '../match/faults/violation.ts';
import type { Observer } from '../match/observer.ts';
import type { Verb } from '../playset/entries.ts';
import type { Playset } from '../playset/playset.ts';
import { adviceFor } from './advice.ts';
import { GRAVITY } from './one-per-line.ts';

export interface PlayProblem extends SourceLine {
  rule: PlayRule;
  severity: Severity;
  message: string;
  hint: string;
  /** Innermost first. */
  stack?: Frame[];
  /** Lua that `play --script` runs. */
  replay?: string;
  /** The same, as data. */
  recording?: Replay;
}

export interface UsedName extends SourceLine {
  kind: Kind;
  name: string;
}

/** Findings as they pass between threads. */
export interface FindingsNews {
  names: UsedName[];
  faultsOfTheGame: ReadonlySet<string>;
  problems: ReadonlyMap<string, PlayProblem>;
  faultKeys: ReadonlyMap<string, string>;
}

const NOWHERE: SourceLine = { file: MANIFEST, line: 1 };
const NAME_THE_FOLDER = "Name the game's folder, with --game-dir or in the settings, to play on its own scripts.";
const REPAIR_THE_FOLDER = "Name the folder that the game is installed in, or have Steam verify the game's files.";
const UNVERIFIED = 'The sandbox was not built against this game, and may itself be the cause.';

const FAILURES: PlayRule[] = ['script-error', 'endless-script'];

const DIVERGENCES = {
  desync: {
    rule: 'seen-desync',
    when: "on another player's computer, which desynchronises online play",
    hint: 'Look at where this line gets its values. Functions that aim or ask, such as getSplashTargets, canExecuteWithTarget and preExecute, run on one computer only: execute must not read what they set, but for strParam. For chance use Wargroove.pseudoRandomFromString, and for order ipairs.',
  },
  loss: {
    rule: 'lost-on-load',
    when: 'once the match has been saved and loaded',
    hint: "A script's own variables are not saved, nor are the effects on units. Keep this in a unit's state, or in a map counter or flag.",
  },
} as const;

const keyAt = (rule: PlayRule, { file, line }: SourceLine): string => `${rule} ${file}:${line}`;

function shownBy(recording?: Replay): Pick<PlayProblem, 'replay' | 'recording'> {
  return { replay: recording && replayAsLua(recording), recording };
}

/** Of two accounts of one thing, the graver counts, and then the one with a replay. */
const weightOf = ({ severity, replay }: PlayProblem): number => GRAVITY[severity] * 2 + Number(replay !== undefined);

/** All that playing a mod has shown, each thing once. */
export class Findings {
  /** Errors that the game's scripts have without the mod too. */
  readonly faultsOfTheGame = new Set<string>();
  private readonly problems = new Map<string, PlayProblem>();
  private readonly faultKeys = new Map<string, string>();
  private readonly usedNames = new Map<string, UsedName>();

  constructor(private readonly playset: Playset) {}

  get names(): UsedName[] {
    return [...this.usedNames.values()];
  }

  all(): PlayProblem[] {
    return [...this.problems.values()];
  }

  news(): FindingsNews {
    const { names, faultsOfTheGame, problems, faultKeys } = this;
    return { names, faultsOfTheGame, problems, faultKeys };
  }

  /** Takes in what another sandbox has found. */
  learn({ names, faultsOfTheGame, problems, faultKeys }: FindingsNews): void {
    for (const name of names) this.addName(name);
    for (const fault of faultsOfTheGame) this.faultsOfTheGame.add(fault);
    // The two may have laid one failure at different lines.
    const ownKeys = new Map(Array.from(faultKeys, ([identity, key]) => [key, this.faultKeys.get(identity)]));
    for (const [identity, key] of faultKeys)
      if (!this.faultKeys.has(identity)) this.faultKeys.set(identity, ownKeys.get(key) ?? key);
    for (const [theirs, problem] of problems) {
      const key = ownKeys.get(theirs) ?? theirs;
      const known = this.problems.get(key);
      if (!known || weightOf(problem) > weightOf(known)) this.problems.set(key, problem);
    }
  }

  observer(): Observer {
    return {
      name: (kind, name, place) => this.addName({ kind, name, ...place }),
      misread: (message, hint, place) => {
        if (this.playset.isVerified) this.add(place, { rule: 'misread-argument', severity: 'warning', message, hint });
      },
      outside: (call, place) =>
        this.add(place, {
          rule: 'leaves-the-game',
          severity: 'info',
          message: `The script calls ${call}. The sandbox only pretended; the game does it on each player's computer.`,
          hint: 'Tell your players, or do without.',
        }),
    };
  }

  /** Whether there is nothing more to learn of a fault: its line has an error with a replay. */
  isSettled(fault: Fault): boolean {
    const known = this.problems.get(this.keyOf(fault));
    return known?.severity === 'error' && known.replay !== undefined;
  }

  /** A later account of the same fault replaces one that is doubted or has no replay. */
  addFault(
    fault: Fault,
    { replay, doubt, blamed }: { replay?: Replay; doubt?: string; blamed?: SourceLine } = {},
  ): void {
    const { message, frames, place = blamed ?? NOWHERE, isExhaustion } = fault;
    if (!this.playset.isVerified && !frames[0]?.isOwn) {
      this.addInconclusive({ ...fault, message: `what the game's scripts need (${message})` });
      return;
    }
    const reservation = this.playset.isVerified ? doubt : UNVERIFIED;
    const key = this.keyOf(fault);
    if (this.isSettled(fault) || (this.problems.get(key)?.severity === 'error' && reservation !== undefined)) return;
    this.faultKeys.set(identityOf(fault), key);
    const whose =
      frames[0] && !frames[0].isOwn ? "The game's script fails on what the mod gave it" : 'The script fails';
    this.problems.set(key, {
      ...place,
      rule: isExhaustion ? 'endless-script' : 'script-error',
      severity: reservation === undefined ? 'error' : 'warning',
      message: `${isExhaustion ? 'The script was stopped' : whose}: ${message}.`,
      hint: [reservation, adviceFor(fault)].filter(Boolean).join(' '),
      stack: frames,
      ...shownBy(replay),
    });
  }

  /** One that exploring shows with a replay replaces one from a test. */
  addViolation({ rule, message, hint, place, frames, isSlight }: Violation, replay?: Replay): void {
    const known = this.problems.get(keyAt(rule, place));
    const isWorse = known?.severity === 'info' && !isSlight;
    if (isSlight && known?.severity === 'warning') return;
    if (replay !== undefined || isWorse) this.problems.delete(keyAt(rule, place));
    this.add(place, {
      rule,
      severity: isSlight ? 'info' : 'warning',
      message,
      hint,
      stack: frames.length > 1 ? frames : undefined,
      ...shownBy(replay),
    });
  }

  /** One that the computer player met while it weighed its orders, and that no command shows again. */
  addFaultOfThinking(fault: Fault): void {
    if (fault.place && !fault.isExhaustion)
      this.addFault(fault, {
        doubt: 'The computer player met this while it weighed an order, and no order shows it again.',
      });
    else
      this.addNote(
        NOWHERE,
        `The computer player could not weigh all its orders in a match: ${fault.message}.`,
        'No order shows this again, so it says nothing against the mod.',
      );
  }

  addFaultWithoutTriggers({ message, frames, place = NOWHERE, isExhaustion }: Fault, replay: Replay): void {
    this.add(place, {
      rule: 'needs-default-triggers',
      severity: 'warning',
      message: `On a map without the default triggers, the script ${isExhaustion ? 'would freeze the game' : 'fails'}: ${message}.`,
      hint: 'A new map has four triggers for defeat and victory, but its maker may delete them. Allow for a trigger that is not found, and for a map with none.',
      stack: frames,
      ...shownBy(replay),
    });
  }

  addFaultOfTheGame({ frames: [frame], message }: Fault): void {
    this.faultsOfTheGame.add(`${frame?.file ?? ''}:${frame?.line ?? 0}: ${message}`);
  }

  hasFaultIn(file: string): boolean {
    return this.all().some(
      (problem) =>
        FAILURES.includes(problem.rule) &&
        problem.stack &&
        [problem, ...problem.stack].some((frame) => frame.file === file),
    );
  }

  addDivergence(
    kind: keyof typeof DIVERGENCES,
    { place, within, difference }: { place: SourceLine; within?: string; difference: string },
    replay: Replay,
  ): void {
    const { rule, when, hint } = DIVERGENCES[kind];
    // Lua names a function after the variable that it was called through.
    const subject = within === undefined || within.length < 3 ? 'This function' : `The function ${within}`;
    this.add(place, {
      rule,
      severity: 'warning',
      message: `${subject} changes the board differently ${when}: ${difference}.`,
      hint,
      ...shownBy(replay),
    });
  }

  addVerbWithoutUnit(id: string, place: SourceLine): void {
    this.add(place, {
      rule: 'unusable-verb',
      severity: 'warning',
      message: `The verb ${quote(id)} can never be used: no unit has it.`,
      hint: 'List it under the verbs of a unit class, or name it in a groove or as a deathVerbId.',
    });
  }

  /** Unless `isTelling`, exploring may just not have found the way. */
  addVerbNeverAllowed(id: string, place: SourceLine, tries: number, isTelling: boolean): void {
    const matches = `${countOf(tries, 'match', 'matches')} built around it`;
    this.add(place, {
      rule: 'unusable-verb',
      severity: isTelling ? 'warning' : 'info',
      message: isTelling
        ? `The verb ${quote(id)} could never be used: it was not allowed once in ${matches}.`
        : `The verb ${quote(id)} was not tried: what it needs did not come about in ${matches}.`,
      hint: `${isTelling ? 'Look at its canExecute functions. If they are right, write' : 'Write'} a test that sets up what it needs.`,
    });
  }

  addUnregistered(kind: string, id: string, place: SourceLine): void {
    this.add(place, {
      rule: 'script-error',
      severity: 'warning',
      message: `The ${kind} ${quote(id)} was not played: no script adds it, so it does nothing in a trigger.`,
      hint: `A script in lua/initialized must add it in its populate, under just this id.`,
    });
  }

  addUntried(things: string[]): void {
    const message = `Exploring ended before it came to ${listOf(things, { most: 6 })}.`;
    this.addNote(NOWHERE, message, 'Mend any freeze first, or give it more time with --seconds.');
  }

  addVerbWithoutScript({ id, script }: Verb, place: SourceLine): void {
    this.add(place, {
      rule: 'script-error',
      severity: this.playset.isVerified ? 'error' : 'warning',
      message: `The verb ${quote(id)} was not played: ${script === '' ? 'it has no scriptName' : `there is no script lua/${script}.lua`}.`,
      hint: 'Its scriptName is the path of its script from assets_src/lua, without ".lua".',
    });
  }

  addUnplayableMap({ name, file }: { name: string; file: string }, unknownClass: string): void {
    this.add(
      { file, line: 1 },
      {
        rule: 'inconclusive',
        severity: 'warning',
        message: `The map ${quote(name)} was not played: there is no unit class ${quote(unknownClass)}.`,
        hint: '"groovebench check" says where the map has it.',
      },
    );
  }

  addInconclusive({ message, place = NOWHERE, isLate }: Pick<Fault, 'message' | 'place'> & { isLate?: boolean }): void {
    const { rules, fallback } = this.playset;
    const [reason, hint] = isLate
      ? [message, 'This says nothing against the mod. Try again when the computer is less busy.']
      : rules === 'built-in'
        ? [`the built-in rules lack ${message}`, fallback ? REPAIR_THE_FOLDER : NAME_THE_FOLDER]
        : [`the sandbox lacks ${message}`, 'This says nothing against the mod. Try that part in the game.'];
    this.addNote(place, `Part of the mod was not played: ${reason}.`, hint);
  }

  /** What is amiss with the game's folder, if there is one. */
  addGameFolderNotes(lacking: string[]): void {
    const { fallback } = this.playset;
    if (fallback) this.addNote(NOWHERE, `The game's own rules were not used: ${fallback}.`, REPAIR_THE_FOLDER);
    if (lacking.length > 0) {
      const files = listOf(lacking, { last: 'or', most: 6 });
      this.addNote(NOWHERE, `Some of the game's verbs were not played: its folder has no ${files}.`, REPAIR_THE_FOLDER);
    }
  }

  /** One line may fail in several ways, and one failure be laid at several lines. Each is one finding. */
  private keyOf(fault: Fault): string {
    const identity = identityOf(fault);
    return this.faultKeys.get(identity) ?? (fault.place ? `fault ${fault.place.file}:${fault.place.line}` : identity);
  }

  private addName(used: UsedName): void {
    this.usedNames.set(`${used.kind} ${used.name} ${used.file}:${used.line}`, used);
  }

  private addNote({ file, line }: SourceLine, message: string, hint: string): void {
    if (!this.problems.has(message))
      this.problems.set(message, { file, line, rule: 'inconclusive', severity: 'info', message, hint });
  }

  private add({ file, line }: SourceLine, problem: Omit<PlayProblem, keyof SourceLine>): void {
    const key = keyAt(problem.rule, { file, line });
    if (!this.problems.has(key)) this.problems.set(key, { file, line, ...problem });
  }
}
