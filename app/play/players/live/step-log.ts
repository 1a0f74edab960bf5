import { type MatchEvent, describeEvent, eventUnit } from '../../board/events.ts';
import type { Fault } from '../../match/faults/fault.ts';
import type { Match } from '../../match/match.ts';
import type { Observer } from '../../match/observer.ts';
import type { Interruption, Sandbox } from '../../match/sandbox.ts';
import { eventSeenBy } from './fog.ts';
import type { Account, LogEntry } from './outcome.ts';

const MOST_ENTRIES = 300;

/** Any other line may give away what fog hides. */
const TOLD_IN_FOG: LogEntry['kind'][] = ['message', 'result', 'refusal', 'error', 'warning', 'inconclusive', 'timeout'];

export function errorOf({ message, place, frames }: Fault): LogEntry {
  return { kind: 'error', text: message, place, stack: frames };
}

export function entryOf(interruption: Interruption): LogEntry {
  const kind = interruption.isLate ? 'timeout' : interruption.isInconclusive ? 'inconclusive' : 'error';
  return { ...errorOf(interruption), kind };
}

/** Listens to a sandbox for the length of one step. */
export class StepLog implements Account {
  readonly log: LogEntry[] = [];
  readonly events: MatchEvent[] = [];
  /** In fog, by player. */
  seenBy?: Account[];
  /** Whoever types Lua wants to read what it prints, also in fog. */
  isTyped = false;
  /** A match's first lines come before it is known to have fog. */
  private readonly toldToAll: LogEntry[] = [];
  /** By unit, as far as events have told. */
  private readonly healths: Map<number, number>;
  private readonly firstMatch?: Match;

  private readonly observer: Observer = {
    log: (line) => {
      if (line.event) this.tell(line.event);
      if (this.isEndless || this.log.length < MOST_ENTRIES) this.add(line);
      else if (this.log.length === MOST_ENTRIES)
        this.add({ kind: 'warning', text: 'The rest of this log is left out.' });
    },
    fault: (fault) => {
      if (!this.log.some(({ text }) => text === fault.message)) this.add(errorOf(fault));
    },
    misread: (message, hint, place) => this.add({ kind: 'warning', text: `${message} ${hint}`, place }),
    violation: ({ message, hint, place }) => this.add({ kind: 'warning', text: `${message} ${hint}`, place }),
    checksFog: true,
  };

  constructor(
    private readonly sandbox: Sandbox,
    private readonly isEndless = false,
  ) {
    this.firstMatch = sandbox.matches.at(-1);
    this.healths = new Map(this.firstMatch?.board.units.map(({ id, health }) => [id, health]));
    sandbox.observer = this.observer;
    this.accountsInFog();
  }

  get errors(): LogEntry[] {
    return this.log.filter(({ kind }) => kind === 'error');
  }

  add(
    entry: LogEntry,
    isToldInFog = TOLD_IN_FOG.includes(entry.kind) || (this.isTyped && entry.kind === 'print'),
  ): void {
    this.log.push(entry);
    if (!isToldInFog) return;
    for (const { log } of this.accountsInFog()) log.push(entry);
    this.toldToAll.push(entry);
  }

  /** For a step that is taken back, which leaves nothing to animate. */
  forgetEvents(): void {
    for (const { events } of [this, ...(this.seenBy ?? [])]) events.length = 0;
  }

  /** For a step that is refused, which did none of what was told so far. */
  forgetLines(): void {
    for (const { log } of [this, ...(this.seenBy ?? [])]) log.length = 0;
  }

  /** Scripts heal and hurt units without an event, so this looks for what has changed. */
  tellHealth(except: readonly number[] = []): void {
    if (this.sandbox.matches.at(-1) !== this.firstMatch) return;
    for (const unit of this.firstMatch?.board.units ?? []) {
      const change = unit.health - (this.healths.get(unit.id) ?? unit.health);
      if (change === 0) continue;
      this.healths.set(unit.id, unit.health);
      if (!except.includes(unit.id) && !unit.inTransport)
        this.record({ type: 'health', unit: eventUnit(unit), change });
    }
  }

  private tell(event: MatchEvent): void {
    this.tellHealth(event.type === 'fight' ? [event.attacker.id, event.defender.id] : []);
    if (event.type === 'death') this.healths.delete(event.unit.id);
    if (event.type === 'capture') this.healths.delete(event.building.id);
    this.record(event);
  }

  private record(event: MatchEvent): void {
    const match = this.sandbox.matches.at(-1);
    if (!match || this.events.length >= MOST_ENTRIES) return;
    this.events.push(event);
    for (const [player, { log, events }] of this.accountsInFog().entries()) {
      const seen = eventSeenBy(match, player, event);
      if (!seen) continue;
      events.push(seen);
      log.push({ kind: 'play', text: describeEvent(match, seen), event: seen });
    }
  }

  private accountsInFog(): Account[] {
    const board = this.sandbox.matches.at(-1)?.board;
    if (board?.fog) this.seenBy ??= board.players.map(() => ({ log: [...this.toldToAll], events: [] }));
    return this.seenBy ?? [];
  }
}
