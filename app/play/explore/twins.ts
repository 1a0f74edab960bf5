import { unitAt } from '../../pure/tiles.ts';
import type { Board } from '../board/board.ts';
import { tileName } from '../board/tiles.ts';
import { unitById } from '../board/units.ts';
import type { LuaValue } from '../lua/values.ts';
import type { Order } from '../match/match.ts';
import { isLooking } from '../match/methods.ts';
import { executeOrder } from '../match/orders.ts';
import type { Place } from '../place.ts';
import type { Replay, Step } from './replay.ts';
import { type Rig, Trial } from './rig.ts';

// A match is played twice, in ways that must make no difference, and the boards are compared.

const CHANGING_THE_BOARD =
  /^(spawnUnit|updateUnit|removeUnit|start(Combat|Capture)|set(Money|Location|Weather|GizmoState|PlayerTeam)|moveLocationTo|eliminate|giveVictory)$/;

/** The calls that can explain each sort of difference. */
const CAUSES: [RegExp, RegExp][] = [
  [/^the list of units/, /^(spawn|remove)Unit/],
  [/^gold/, /^setMoney/],
  [/^isOn/, /^setGizmoState/],
];

const LONGEST_SHOWN = 100;

interface Change {
  call: string;
  place?: Place;
  /** The function that made it. */
  within?: string;
}

/** What one run did at one step. */
interface Beat {
  board: string;
  order?: Order;
  changes: Change[];
}

export interface Divergence {
  place: Place;
  within?: string;
  difference: string;
  /** Up to the step at which the boards first differ. */
  replay: Replay;
}

/** The order of a unit's state, and of a table's keys, is no difference. */
function canonical(value: unknown): string {
  return JSON.stringify(value, (key, part: unknown) => {
    if (key === 'aiRestrictions' || key === 'facing') return undefined;
    if (Array.isArray(part)) return key === 'state' ? part.map(canonical).sort() : (part as unknown[]);
    return typeof part === 'object' && part !== null ? Object.fromEntries(Object.entries(part).sort()) : part;
  });
}

/** All that must be the same, by a name for people. */
function factsOf({ units = [], players = [], gizmos = [], weather = '' }: Partial<Board>): Map<string, string> {
  const fieldsOf = (owner: string, record: object): [string, string][] =>
    Object.entries(record).map(([field, value]: [string, unknown]) => [
      `${field} of ${owner}`,
      canonical({ [field]: value }).replace(/^\{("\w+":)?|\}$/g, ''),
    ]);
  return new Map([
    ['the list of units', units.map(({ unitClassId }) => unitClassId).join(', ')],
    ...units.flatMap((unit) => fieldsOf(`the ${unit.unitClassId} with id ${unit.id}`, unit)),
    ...players.flatMap((player, id) => fieldsOf(`player ${id}`, player)),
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

type Perform = (trial: Trial, step: Step, index: number) => void;

/** The first beat is the start. Absent if a script failed, since anything may follow from that. */
function beatsOf(rig: Rig, { start, steps }: Replay, perform: Perform, isTraced: boolean): Beat[] | undefined {
  const beats: Beat[] = [];
  let beat: Beat = { board: '', changes: [] };
  const native = (name: string, args: LuaValue[]): void => {
    if (!CHANGING_THE_BOARD.test(name)) return;
    const { place, frames } = rig.sandbox.faultOf('', rig.sandbox.machine.stack());
    // A mod's wrapper of the game's function is not what decided to call it.
    const frame = frames.find(({ isOwn, name: within }) => isOwn && within !== name);
    beat.changes.push({ call: name + canonical(args), place: frame ?? place, within: frame?.name });
  };
  const trial = new Trial(rig, start, {
    native: isTraced ? native : undefined,
    verb: (_, order) =>
      (beat.order ??= order && { ...structuredClone({ ...order, verb: undefined }), verb: order.verb }),
  });
  trial.run(() => {
    for (let index = -1; index < steps.length; index++) {
      const step = steps[index];
      if (step) perform(trial, step, index);
      const { units, players, gizmos, weather } = trial.match?.board ?? {};
      beats.push({ ...beat, board: JSON.stringify({ units, players, gizmos, weather }) });
      beat = { board: '', changes: [] };
    }
  });
  return trial.interruption || (trial.faults.length > 0 && perform === asWritten) ? undefined : beats;
}

const asWritten: Perform = (trial, step) => void trial.take(step);

/** When the game loads a verb's script, and on which computer the AI thinks, is unknown. So neither may differ. */
function loadAndThink(trial: Trial, { method, unit: at, args: [verbId] }: Step): void {
  const { match } = trial;
  const unit = at && match && unitAt(match.board, at);
  if (!unit || !trial.canGoOn) return;
  const { catalogue } = match;
  for (const verb of catalogue.verbsOf(catalogue.classOf(unit)))
    if (catalogue.hasScript(verb) && (method === 'verbs' || verb.id === verbId))
      trial.run(() => match.world('load', verb.script));
  if (method === 'ai') trial.take({ method, unit: at, args: [verbId] });
}

/** Another player's computer gets the orders as they were decided, and never sees the menus. */
function asReceived(original: Beat[]): Perform {
  return (trial, step, index) => {
    loadAndThink(trial, step);
    const { match } = trial;
    const { order } = original[index + 1] ?? {};
    const unit = order && match && unitById(match.board, order.unit.id);
    if (order && unit && trial.canGoOn) trial.run(() => executeOrder(match, { ...order, unit }));
    else if (!isLooking(step.method) && step.method !== 'order' && step.method !== 'ai') trial.take(step);
  };
}

function diverge(replay: Replay, play: (isTraced: boolean) => (Beat[] | undefined)[]): Divergence | undefined {
  const [first, second] = play(false);
  const differenceAt = (index: number): string | undefined =>
    differenceOf(first?.[index]?.board ?? '{}', second?.[index]?.board ?? '{}');
  const at = first && second ? first.findIndex((_, index) => differenceAt(index) !== undefined) : -1;
  if (at < 0) return undefined;
  const [ours = [], theirs = []] = play(true).map((beats) => beats?.[at]?.changes);
  // Calls that both made, in any order, are not the cause, unless the order is all that differs.
  const lacking = (some: Change[], others: Change[]): Change[] =>
    some.filter(({ call }) => !others.some((other) => other.call === call));
  const misplaced = ours.filter(({ call }, index) => call !== theirs[index]?.call);
  const suspects = [...lacking(ours, theirs), ...lacking(theirs, ours), ...misplaced].filter((change) => change.place);
  const difference = differenceAt(at) ?? '';
  const [, cause = /^(updateUnit|start)/] = CAUSES.find(([effect]) => effect.test(difference)) ?? [];
  const { place, within } = suspects.find(({ call }) => cause.test(call)) ?? suspects[0] ?? {};
  return place && { place, within, difference, replay: { ...replay, steps: replay.steps.slice(0, at) } };
}

/** Where the match goes differently on another player's computer. */
export function desyncIn(replay: Replay, here: Rig, there: Rig): Divergence | undefined {
  return diverge(replay, (isTraced) => {
    const original = beatsOf(here, replay, asWritten, isTraced);
    return [original, original && beatsOf(there, replay, asReceived(original), isTraced)];
  });
}

/** Where the match goes differently for the times that it was saved and loaded. */
export function lossIn(replay: Replay, rig: Rig): Divergence | undefined {
  if (!replay.steps.some(({ method }) => method === 'reload')) return undefined;
  return diverge(replay, (isTraced) => {
    const original = beatsOf(rig, replay, asWritten, false);
    if (!original) return [];
    const loading = asReceived(original);
    const withoutLoading: Perform = (trial, step, index) =>
      step.method === 'reload' ? undefined : loading(trial, step, index);
    return [loading, withoutLoading].map((perform) => beatsOf(rig, replay, perform, isTraced));
  });
}
