import { playerLabel } from '../../../pure/players.ts';
import type { SourceLine } from '../../../pure/source-line.ts';
import { unitAt } from '../../../pure/tiles.ts';
import type { Board, Unit } from '../../board/board.ts';
import type { Start } from '../../board/setup.ts';
import { tileName } from '../../board/tiles.ts';
import { unitById } from '../../board/units.ts';
import type { LuaValue } from '../../lua/values.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import type { Command } from '../../match/commands.ts';
import type { Order } from '../../match/match.ts';
import { withoutEffectIds } from '../../match/native/effects.ts';
import type { Observer } from '../../match/observer.ts';
import { executeOrder } from '../../match/orders.ts';
import { Sandbox } from '../../match/sandbox.ts';
import { unlessRefused } from '../../playset/refusal.ts';
import { actorOf, onlyAsks, verbIn } from './command-parts.ts';
import { RecordedMatch } from './recorded-match.ts';

// A match is played twice, in ways that must make no difference, and the boards are compared.

const CHANGING_THE_BOARD =
  /^(spawnUnit|updateUnit|removeUnit|start(Combat|Capture)|set(Money|Location|Weather|GizmoState|PlayerTeam)|moveLocationTo|eliminate|giveVictory)$/;

/** The calls that can explain each sort of difference. */
const CAUSES: [RegExp, RegExp][] = [
  [/^the list of units/, /^(spawn|remove)Unit/],
  [/^gold/, /^setMoney/],
  [/^isOn/, /^setGizmoState/],
];

/** The AI thinks on one computer, and the way that a unit faces is mostly for show. */
const UNCOMPARED = ['aiRestrictions', 'aiProfile', 'facing'];
const LONGEST_SHOWN = 100;

interface Change {
  call: string;
  place?: SourceLine;
  /** The function that made it. */
  within?: string;
}

/** What one run did at one command. */
interface Outcome {
  board: string;
  order?: Order;
  changes: Change[];
}

export interface Divergence {
  place: SourceLine;
  within?: string;
  difference: string;
  /** Up to the command at which the boards first differ. */
  replay: Replay;
}

/** The order of a unit's state, and of a table's keys, is no difference. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (key, part: unknown) => {
    if (UNCOMPARED.includes(key)) return undefined;
    if (Array.isArray(part)) return key === 'state' ? part.map(canonical).sort() : (part as unknown[]);
    return typeof part === 'object' && part !== null ? Object.fromEntries(Object.entries(part).sort()) : part;
  });
}

function stateInWords(state: Unit['state']): string {
  const entries = state.map(({ key, value }) => `${key || '(no key)'} = ${JSON.stringify(value)}`);
  return entries.length > 0 ? `{ ${entries.sort().join(', ')} }` : 'empty';
}

/** All that must be the same, by a name for people. */
function factsOf({ units = [], players = [], gizmos = [], weather = '' }: Partial<Board>): Map<string, string> {
  const fieldsOf = (owner: string, record: object): [string, string][] =>
    Object.entries(record).map(([field, value]: [string, unknown]) => [
      `${field} of ${owner}`,
      field === 'state'
        ? stateInWords(value as Unit['state'])
        : canonical({ [field]: value }).replace(/^\{("\w+":)?|\}$/g, ''),
    ]);
  return new Map([
    ['the list of units', units.map(({ unitClassId }) => unitClassId).join(', ')],
    ...units.flatMap((unit) => fieldsOf(`the ${unit.unitClassId} with id ${unit.id}`, unit)),
    ...players.flatMap((player, id) => fieldsOf(playerLabel(id, players), player)),
    ...gizmos.flatMap((gizmo) => fieldsOf(`the ${gizmo.type} at ${tileName(gizmo)}`, gizmo)),
    ['the weather', weather],
  ]);
}

function differenceOf(ours: string, theirs: string): string | undefined {
  if (ours === theirs) return undefined;
  const [here, there] = [ours, theirs].map((board) => factsOf(JSON.parse(board) as Board));
  const [name, value] = [...(here ?? [])].find(([key, fact]) => there?.get(key) !== fact) ?? [];
  if (name === undefined) return undefined;
  const other = there?.get(name) ?? 'none';
  return `${value}${other}`.length > LONGEST_SHOWN
    ? `${name} differs`
    : `${name} is ${value ?? ''} in one and ${other} in the other`;
}

/** Plays a match, and notes what each command did. The first outcome is that of the start. */
class Recording {
  readonly outcomes: Outcome[] = [];
  readonly recorded: RecordedMatch;
  private outcome: Outcome = { board: '', changes: [] };

  constructor(sandbox: Sandbox, start: Start, isTraced: boolean, localPlayer?: number) {
    const observer: Observer = {
      native: isTraced ? (name, args) => this.trace(sandbox, name, args) : undefined,
      verb: (_, order) =>
        (this.outcome.order ??= order && { ...structuredClone({ ...order, verb: undefined }), verb: order.verb }),
    };
    this.recorded = new RecordedMatch(sandbox, start, { observer, localPlayer });
    this.record(() => undefined);
  }

  /** Gives the order that the command came to, if any. */
  record(perform: (recorded: RecordedMatch) => unknown): Order | undefined {
    const { recorded, outcome } = this;
    if (!recorded.interruption) recorded.run(() => perform(recorded));
    const { units, players, gizmos, weather } = recorded.match?.board ?? {};
    this.outcomes.push({ ...outcome, board: withoutEffectIds(JSON.stringify({ units, players, gizmos, weather })) });
    this.outcome = { board: '', changes: [] };
    return outcome.order;
  }

  private trace(sandbox: Sandbox, name: string, args: LuaValue[]): void {
    if (!CHANGING_THE_BOARD.test(name)) return;
    const { place, frames } = sandbox.faultOf('', sandbox.machine.stack());
    // A mod's wrapper of the game's function is not what decided to call it.
    const frame = frames.find(({ isOwn, name: within }) => isOwn && within !== name);
    this.outcome.changes.push({
      call: name + withoutEffectIds(canonical(args)),
      place: frame ?? place,
      within: frame?.name,
    });
  }
}

/** When the game loads a verb's script, and on which computer the AI thinks, is unknown. So neither may differ. */
function loadAndThink(recorded: RecordedMatch, command: Command): void {
  const [{ match }, at] = [recorded, actorOf(command)];
  const unit = at && match && unitAt(match.board, at);
  if (!unit || !recorded.canGoOn) return;
  const { catalogue } = match;
  for (const verb of catalogue.verbsOf(catalogue.classOf(unit)))
    if (catalogue.hasScript(verb) && (command.type === 'verbs' || verb.id === verbIn(command)))
      recorded.run(() => match.world('load', verb.script));
  if (command.type === 'ai') recorded.take({ type: 'ai', unit: at, verb: command.verb });
}

/** Another player's computer gets the order as it was decided, and never sees the menus. */
function receive(recorded: RecordedMatch, command: Command, order: Order | undefined): void {
  loadAndThink(recorded, command);
  const { match } = recorded;
  const unit = order && match && unitById(match.board, order.unit.id);
  if (order && unit && recorded.canGoOn) recorded.run(() => executeOrder(match, { ...order, unit }));
  else if (!onlyAsks(command) && command.type !== 'order' && command.type !== 'ai') recorded.take(command);
}

function diverge(replay: Replay, play: (isTraced: boolean) => Recording[]): Divergence | undefined {
  const outcomesOf = (isTraced: boolean): (Outcome[] | undefined)[] =>
    play(isTraced).map(({ recorded, outcomes }) => (recorded.interruption ? undefined : outcomes));
  const [first, second] = outcomesOf(false);
  const differenceAt = (index: number): string | undefined =>
    differenceOf(first?.[index]?.board ?? '{}', second?.[index]?.board ?? '{}');
  const at = first && second ? first.findIndex((_, index) => differenceAt(index) !== undefined) : -1;
  if (at < 0) return undefined;
  const [ours = [], theirs = []] = outcomesOf(true).map((outcomes) => outcomes?.[at]?.changes);
  // Calls that both made, in any order, are not the cause, unless the order is all that differs.
  const lacking = (some: Change[], others: Change[]): Change[] =>
    some.filter(({ call }) => !others.some((other) => other.call === call));
  const misplaced = ours.filter(({ call }, index) => call !== theirs[index]?.call);
  const suspects = [...lacking(ours, theirs), ...lacking(theirs, ours), ...misplaced].filter((change) => change.place);
  const difference = differenceAt(at) ?? '';
  const [, cause = /^(updateUnit|start)/] = CAUSES.find(([effect]) => effect.test(difference)) ?? [];
  const { place, within } = suspects.find(({ call }) => cause.test(call)) ?? suspects[0] ?? {};
  return place && { place, within, difference, replay: { ...replay, commands: replay.commands.slice(0, at) } };
}

/** Where the computers of two people who play online come to different boards. */
export function desyncIn(replay: Replay, here: Sandbox, there: Sandbox): Divergence | undefined {
  const { players = [] } = unlessRefused(() => here.boardFor(replay.start)) ?? {};
  const [host, guest] = players.flatMap(({ isHuman }, id) => (isHuman ? id : []));
  if (guest === undefined) return undefined;
  return diverge(replay, (isTraced) => {
    const ours = new Recording(here, replay.start, isTraced, host);
    const theirs = new Recording(there, replay.start, isTraced, guest);
    if (ours.recorded.faults.length > 0) return [];
    for (const command of replay.commands) {
      // The host also stands for the AI, and for any further player.
      const [giver, receiver] = ours.recorded.match?.board.player === guest ? [theirs, ours] : [ours, theirs];
      const faults = giver.recorded.faults.length;
      const order = giver.record((recorded) => recorded.take(command));
      // Anything may follow from a failure. One that only the receiver has is a difference like any other.
      if (giver.recorded.faults.length > faults) return [];
      receiver.record((recorded) => receive(recorded, command, order));
    }
    return [ours, theirs];
  });
}

/** The game runs its triggers after every death, before anyone can save. A death that was only arranged waits for them. */
function savesBeforeTriggers(commands: readonly Command[]): boolean {
  const kills = (command: Command): boolean => command.type === 'set' && command.options.health === 0;
  const telling = commands.filter((command) => kills(command) || ['order', 'endTurn', 'reload'].includes(command.type));
  return telling.some((command, index) => kills(command) && telling[index + 1]?.type === 'reload');
}

/** Where the match goes differently for the times that it was saved and loaded. */
export function lossIn(replay: Replay, sandbox: Sandbox): Divergence | undefined {
  const { start, commands } = replay;
  if (!commands.some(({ type }) => type === 'reload') || savesBeforeTriggers(commands)) return undefined;
  const original = new Recording(sandbox, start, false);
  const orders = commands.map((command) => original.record((recorded) => recorded.take(command)));
  if (original.recorded.faults.length > 0 || original.recorded.interruption) return undefined;
  return diverge(replay, (isTraced) =>
    [true, false].map((reloads) => {
      const recording = new Recording(sandbox, start, isTraced);
      for (const [index, command] of commands.entries())
        recording.record(
          (recorded) => (reloads || command.type !== 'reload') && receive(recorded, command, orders[index]),
        );
      return recording;
    }),
  );
}
