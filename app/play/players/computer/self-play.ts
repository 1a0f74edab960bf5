import { sumOf } from '../../../pure/collections.ts';
import { digest } from '../../../support/digest.ts';
import { lazy } from '../../../support/memo.ts';
import type { MatchEvent } from '../../board/events.ts';
import type { Start } from '../../board/setup.ts';
import { costOf } from '../../board/units.ts';
import { requireUnit } from '../../match/apply-command.ts';
import { RECRUIT } from '../../match/choices.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import type { Command } from '../../match/commands.ts';
import type { Fault } from '../../match/faults/fault.ts';
import type { Match } from '../../match/match.ts';
import { type Interruption, Sandbox } from '../../match/sandbox.ts';
import { behaviourOf } from '../../match/short-cuts/script-behaviour.ts';
import { VerifiedShortCuts } from '../../match/short-cuts/verified-short-cuts.ts';
import type { Playset } from '../../playset/playset.ts';
import { unlessRefused } from '../../playset/refusal.ts';
import { ComputerPlayer, type Seat } from './computer-player.ts';
import { applyIfLegal } from './controls.ts';

/** All that decides a match. The same plan always gives the same match. */
export interface MatchPlan {
  start: Start;
  /** By player. Further players take them in turn again. */
  seats: Seat[];
  /** After so many rounds it is a draw. */
  mostTurns: number;
}

/** `other` is by a trigger, or for want of units. `interrupted` is by a script that froze or cannot run here. */
export type Ending = 'commander' | 'stronghold' | 'other' | 'turn-limit' | 'interrupted';

export interface PlayerRecord {
  outcome?: 'won' | 'lost';
  /** Counts, by unit class and by verb. */
  recruited: Record<string, number>;
  verbs: Record<string, number>;
  /** What its units are worth at the end, in gold by their health. Structures do not count. */
  armyLeft: number;
}

export interface MatchRecord {
  players: PlayerRecord[];
  ending: Ending;
  turns: number;
  orders: number;
  /** Those for which there is no short cut, and the players' questions to scripts. It is the same with `isExact`, so work can be limited by it. */
  scriptedOrders: number;
  /** Of the last board. */
  digest: string;
  /** Each with the number of commands that lead to it. */
  faults: (Fault & { commands: number })[];
  interruption?: Interruption;
}

/** A script that keeps orders from taking a short cut. */
export interface SlowScript {
  file: string;
  /** Such as "fights" or "the triggers". */
  slows: string[];
}

/** What is kept of a match while it is played. */
interface Account extends Pick<MatchRecord, 'faults' | 'scriptedOrders'> {
  commands: Command[];
  events: MatchEvent[];
  players: ComputerPlayer[];
}

function count(counts: Record<string, number>, key: string): void {
  counts[key] = (Object.hasOwn(counts, key) ? (counts[key] ?? 0) : 0) + 1;
}

/** The computer against itself, match after match, in one sandbox. */
export class SelfPlay {
  readonly sandbox: Sandbox;
  private readonly shortCuts: VerifiedShortCuts;
  /** By script: what it has kept from taking a short cut. */
  private readonly slowed = new Map<string, Set<string>>();

  /** With `isExact`, every order goes through the scripts. */
  constructor(playset: Playset, isExact = false) {
    this.sandbox = new Sandbox(playset);
    this.shortCuts = new VerifiedShortCuts(behaviourOf(playset));
    this.sandbox.shortCuts = isExact ? undefined : this.shortCuts;
  }

  /** A start that cannot be made is refused. */
  play(plan: MatchPlan): MatchRecord & { replay: Replay } {
    const { sandbox } = this;
    const account: Account = { commands: [], events: [], faults: [], scriptedOrders: 0, players: [] };
    const { commands, events, faults } = account;
    sandbox.reset({ fault: (fault) => faults.push({ ...fault, commands: commands.length }) });
    const playPart = lazy(() => this.begin(plan, account));
    const { interruption } = sandbox.attempt(
      () => playPart()(),
      (goesOn) => (goesOn ? playPart() : undefined),
    );
    if (interruption && !interruption.isInconclusive) faults.push({ ...interruption, commands: commands.length });
    const [match] = sandbox.matches;
    if (!match) throw new Error('No match was started.');
    return {
      players: playerRecords(match, events),
      ending: interruption ? 'interrupted' : endingOf(match, events),
      turns: Math.min(match.board.turn, plan.mostTurns),
      orders: match.board.ordersGiven,
      scriptedOrders: account.scriptedOrders + sumOf(account.players, (player) => player.questionsToScripts),
      digest: digest('board', JSON.stringify(match.board)).slice(0, 16),
      ...{ faults, interruption, replay: { start: plan.start, commands } },
    };
  }

  /** Of the matches so far. */
  slowScripts(): SlowScript[] {
    return Array.from(this.slowed, ([file, slows]) => ({ file, slows: [...slows] }));
  }

  /** Gives a function that plays on until the clock should be started again, and tells whether the match goes on. */
  private begin({ start, seats, mostTurns }: MatchPlan, account: Account): () => boolean {
    const { sandbox } = this;
    const match = sandbox.start(start);
    const controls = { sandbox, match, give: (command: Command) => this.give(match, command, account) };
    account.players = match.board.players.map(
      (_, id) => new ComputerPlayer(controls, { level: 'quick', sparesScripts: true, ...seats[id % seats.length] }),
    );
    return () => {
      while (!match.board.isOver && match.board.turn <= mostTurns) {
        if (sandbox.machine.isPartOver) return true;
        account.players[match.board.player]?.playTurn();
      }
      return false;
    };
  }

  private give(match: Match, command: Command, account: Account): boolean {
    const isScripted = this.noteIfScripted(match, command);
    const faultsBefore = account.faults.length;
    account.commands.push(command);
    const events = applyIfLegal(this.sandbox, match, command);
    if (!events && account.faults.length === faultsBefore) account.commands.pop();
    account.events.push(...(events ?? []));
    account.scriptedOrders += Number(isScripted);
    return events !== undefined;
  }

  /** Whether the command needs a script. The answer is the same with and without short cuts. */
  private noteIfScripted(match: Match, command: Command): boolean {
    const { shortCuts, slowed } = this;
    const unit = command.type === 'order' ? unlessRefused(() => requireUnit(match, command.unit)) : undefined;
    const verb = command.type === 'order' ? match.catalogue.verbs.get(command.verb) : undefined;
    const use = unit && verb && { unit, verb };
    if (shortCuts.cover(match, use)) return false;
    for (const [what, file] of Object.entries(shortCuts.objectionsTo(match, use)))
      if (file !== undefined) slowed.set(file, (slowed.get(file) ?? new Set<string>()).add(what));
    return true;
  }
}

function playerRecords({ board, catalogue }: Match, events: readonly MatchEvent[]): PlayerRecord[] {
  const records = board.players.map(({ outcome }): PlayerRecord => ({
    outcome,
    recruited: {},
    verbs: {},
    armyLeft: 0,
  }));
  let order: Extract<MatchEvent, { type: 'order' }> | undefined;
  for (const event of events) {
    const record = 'unit' in event ? records[event.unit.playerId] : undefined;
    if (event.type === 'order' && record) count(record.verbs, event.verb);
    if (event.type !== 'appearance') order = event.type === 'order' ? event : undefined;
    // A mod's building may recruit by a verb of its own.
    else if (record && order && (order.verb === RECRUIT || catalogue.classOf(order.unit).isStructure))
      count(record.recruited, event.unit.unitClassId);
  }
  for (const unit of board.units) {
    const [record, unitClass] = [records[unit.playerId], catalogue.classOf(unit)];
    if (record && !unitClass.isStructure) record.armyLeft += (costOf(board, unitClass) * unit.health) / 100;
  }
  return records;
}

/** By what the last order killed. The losers' other units die after that. */
function endingOf({ board, catalogue }: Match, events: readonly MatchEvent[]): Ending {
  if (!board.isOver) return 'turn-limit';
  const last = events.slice(events.findLastIndex(({ type }) => type === 'order' || type === 'turn'));
  const killed = last.flatMap((event) => (event.type === 'death' && !event.isByLosing ? event.unit : []));
  if (killed.some((unit) => catalogue.classOf(unit).isCommander)) return 'commander';
  return killed.some(({ unitClassId }) => unitClassId === 'hq') ? 'stronghold' : 'other';
}
