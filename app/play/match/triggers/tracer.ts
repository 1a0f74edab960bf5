import { playerLabel } from '../../../pure/players.ts';
import type { SourceLine } from '../../../pure/source-line.ts';
import { boardChanges, change } from '../../board/board-changes.ts';
import { type Board, copyBoard } from '../../board/board.ts';
import { unitName } from '../../board/units.ts';
import { type LuaValue, text, whole } from '../../lua/values.ts';
import type { ComposedTrigger } from '../../playset/composed.ts';
import type { NativeContext } from '../native/context.ts';
import { reasonFor } from './reasons.ts';

/** What came of trying a trigger for one player. */
export interface TriggerOutcome {
  player: number;
  playerName: string;
  hasFired: boolean;
  /** Such as "In turn 2, as a turn started". */
  time: string;
  text: string;
  place?: SourceLine;
  /** Its moment had not come, which says less than any earlier outcome. */
  isIdle?: boolean;
}

export interface TriggerRecord {
  firings: number;
  /** The latest for each player. */
  outcomes: TriggerOutcome[];
}

/** By the id that the game knows a trigger by. */
export type Trace = Record<string, TriggerRecord | undefined>;

const MOMENT_NAMES: Record<string, string | undefined> = {
  startOfMatch: 'as the match started',
  startOfTurn: 'as a turn started',
  endOfUnitTurn: 'after an order',
  endOfTurn: 'as a turn ended',
  endOfMatch: 'as the match ended',
};
const MOST_CHANGES = 12;

interface Attempt {
  key: string;
  id: string;
  trigger?: ComposedTrigger;
  player: number;
  time: string;
  /** What the condition at hand has measured, and what it or an action has missed. */
  found: string[];
  lacks: Set<string>;
  /** Why its conditions failed. */
  reason?: string;
  before?: Board;
  changes: string[];
}

type Traced = NativeContext & { trace: Trace };

/** Follows what the script of a mod's triggers tells of itself. */
export class Tracer {
  private attempt?: Attempt;

  hear(context: Traced, event: string, ...[first, second, third, fourth]: LuaValue[]): void {
    if (event === 'begin') this.begin(context, text(first), whole(second), text(third));
    const { attempt } = this;
    if (!attempt) return;
    if (event === 'begin' && fourth !== true) record(context, attempt, { text: 'is switched off', isIdle: true });
    else if (event === 'found') attempt.found.push(text(first));
    else if (event === 'lacks') attempt.lacks.add(`the match has no ${text(first)}`);
    else if (event === 'tried') tried(context, attempt, whole(first), second === true);
    else if (event === 'switched') attempt.changes.push(`${text(first)} is switched ${second === true ? 'on' : 'off'}`);
    else if (event === 'firing') attempt.before = copyBoard(context.board);
    else if (event === 'fired') fired(context, attempt);
    else if (event === 'set')
      attempt.changes.push(...change(variableLabel(context, text(first), fourth), second, third));
  }

  isFollowing(key: string): boolean {
    return this.attempt?.key === key;
  }

  private begin({ board, catalogue }: Traced, key: string, player: number, moment: string): void {
    const { prefix = '', triggers = [] } = catalogue.playset.composed ?? {};
    const id = key.startsWith(prefix) ? key.slice(prefix.length) : key;
    const time = `In turn ${board.turn}, ${MOMENT_NAMES[moment] ?? moment}`;
    this.attempt = {
      key,
      id,
      player,
      time,
      trigger: triggers.find((other) => other.id === id),
      found: [],
      lacks: new Set(),
      changes: [],
    };
  }
}

/** A variable's key is "score", "P1.score", or with the id of its unit "Mod/score". */
function variableLabel(context: Traced, key: string, unitId: LuaValue | undefined): string {
  const [, seat, name = key] = /^(?:P(\d+)\.|.*\/)(.*)$/.exec(key) ?? [];
  if (seat !== undefined) return `${playerLabel(Number(seat) - 1, context.board.players)}: ${name}`;
  if (typeof unitId !== 'number') return name;
  const unit = context.board.units.find(({ id }) => id === unitId);
  return `${unit ? unitName(context, unit) : 'a lost unit'}: ${name}`;
}

function tried(context: Traced, attempt: Attempt, number: number, holds: boolean): void {
  const {
    text: sentence = `condition ${number} holds`,
    isMoment: isIdle,
    place,
    ids = [],
  } = attempt.trigger?.when[number - 1] ?? {};
  const failure = { sentence, ids, player: attempt.player, found: attempt.found, lacks: [...attempt.lacks] };
  attempt.found = [];
  attempt.lacks.clear();
  if (holds) return;
  attempt.reason = reasonFor(failure, context.board);
  record(context, attempt, { text: `did not fire: ${attempt.reason}`, place, isIdle });
}

function fired(context: Traced, attempt: Attempt): void {
  const { before = context.board, changes, lacks, reason } = attempt;
  const all = [
    ...boardChanges(before, context),
    ...changes,
    ...Array.from(lacks, (lack) => `a step was left out, since ${lack}`),
  ];
  const listed = all.length > MOST_CHANGES ? [...all.slice(0, MOST_CHANGES), `${all.length - MOST_CHANGES} more`] : all;
  const outcome = listed.join('; ') || 'nothing on the board changed';
  record(context, attempt, {
    text: `${reason === undefined ? 'fired' : 'ran its else'}: ${outcome}`,
    hasFired: reason === undefined,
  });
}

function record(
  context: Traced,
  { key, id, player, time, trigger }: Attempt,
  outcome: Pick<TriggerOutcome, 'text'> & Partial<TriggerOutcome>,
): void {
  const playerName = playerLabel(player, context.board.players);
  const told: TriggerOutcome = {
    player,
    playerName,
    time,
    hasFired: false,
    ...outcome,
    place: outcome.place ?? trigger?.place,
  };
  const known = (context.trace[key] ??= { firings: 0, outcomes: [] });
  const last = known.outcomes.find((other) => other.player === player);
  if (told.hasFired) known.firings++;
  if (told.isIdle && last && !last.isIdle && told.text !== 'is switched off') return;
  known.outcomes = [...known.outcomes.filter((other) => other !== last), told].sort((a, b) => a.player - b.player);
  // One with no moment fails at every check, and once is enough to say so.
  const isNews = trigger?.when.some(({ isMoment }) => isMoment) === true || told.text !== last?.text || told.hasFired;
  if (!told.isIdle && isNews)
    context.log(
      told.text.startsWith('did not') ? 'unfired' : 'trigger',
      `${id}, for ${playerName}, ${told.text}`,
      told.place,
    );
}
