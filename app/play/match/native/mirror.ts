import { type Battle, type Board, type Unit, copyUnit } from '../../board/board.ts';
import { isSameStance } from '../../board/tiles.ts';
import { recruitsOf } from '../../board/units.ts';
import type { LuaValue } from '../../lua/values.ts';
import type { NativeContext } from './context.ts';

// The kernel's `mirror.lua` keeps the units of a match, and answers about its board. Any code may change a board in
// place, so what is out of date there is found by comparing the board with a copy of what Lua was last told.

/** Never changed, since memory images share it. */
interface Told {
  config?: string;
  terrain: Board['terrain'];
  ground: unknown[];
  players: unknown[];
  units?: readonly Unit[];
}

const NOTHING_TOLD: Told = { terrain: [], ground: [], players: [] };

function areSame<T>(some: readonly T[], others: readonly T[], isSame: (a: T, b: T) => boolean = Object.is): boolean {
  if (some === others) return true;
  if (some.length !== others.length) return false;
  for (let index = 0; index < some.length; index++) if (!isSame(some[index] as T, others[index] as T)) return false;
  return true;
}

const isSameEntry = (a: Unit['state'][0], b: Unit['state'][0]): boolean => a.key === b.key && a.value === b.value;

const listed = (unit: Unit): number => unit.loadedUnits.length + unit.state.length + unit.barredRecruits.length;

function haveSameLists(a: Unit, b: Unit): boolean {
  const hasSameState = areSame(a.state, b.state, isSameEntry);
  return hasSameState && areSame(a.loadedUnits, b.loadedUnits) && areSame(a.barredRecruits, b.barredRecruits);
}

/** To a script. It is spelt out, since it runs for every unit at most calls into Lua. */
function looksTheSame(a: Unit, b?: Unit): boolean {
  return (
    a.id === b?.id &&
    a.playerId === b.playerId &&
    a.unitClassId === b.unitClassId &&
    isSameStance(a.pos, b.pos) &&
    isSameStance(a.startPos, b.startPos) &&
    a.health === b.health &&
    a.hadTurn === b.hadTurn &&
    a.grooveCharge === b.grooveCharge &&
    a.damageTakenPercent === b.damageTakenPercent &&
    a.inTransport === b.inTransport &&
    a.transportedBy === b.transportedBy &&
    a.attackerId === b.attackerId &&
    a.attackerPlayerId === b.attackerPlayerId &&
    a.attackerUnitClass === b.attackerUnitClass &&
    a.killedByLosing === b.killedByLosing &&
    (listed(a) + listed(b) === 0 || haveSameLists(a, b))
  );
}

/** The arguments of `unitTable` in `mirror.lua`. Without their names, they compile several times as fast. */
function rowOf(battle: Battle, unit: Unit): unknown[] {
  const { id, playerId, unitClassId, pos, startPos, health, hadTurn, grooveCharge, damageTakenPercent } = unit;
  const { grooveId, garrison } = battle.catalogue.classOf(unit);
  return [
    id,
    playerId,
    unitClassId,
    pos.x,
    pos.y,
    pos.facing,
    startPos.x,
    startPos.y,
    startPos.facing,
    health,
    hadTurn,
    grooveCharge,
    damageTakenPercent,
    unit.inTransport,
    unit.transportedBy,
    unit.loadedUnits,
    unit.state,
    unit.attackerId,
    unit.attackerPlayerId,
    unit.attackerUnitClass,
    unit.killedByLosing,
    grooveId,
    garrison,
    recruitsOf(battle, unit),
  ];
}

function haveSameIds(some: readonly Unit[], others: readonly Unit[]): boolean {
  return some.length === others.length && some.every(({ id }, index) => id === others[index]?.id);
}

function unitChanges(
  battle: Battle,
  told?: readonly Unit[],
): { units: readonly Unit[]; rows?: unknown[][]; ids?: number[] } {
  const { units } = battle.board;
  const isAsTold = (unit: Unit, index: number): boolean => looksTheSame(unit, told?.[index]);
  if (units.length === told?.length && units.every(isAsTold)) return { units: told };
  const byId = told && haveSameIds(units, told) ? undefined : new Map(told?.map((unit) => [unit.id, unit]));
  const rows: unknown[][] = [];
  const copies = units.map((unit, index) => {
    const known = byId ? byId.get(unit.id) : told?.[index];
    if (known && looksTheSame(unit, known)) return known;
    rows.push(rowOf(battle, unit));
    return copyUnit(unit);
  });
  return { units: copies, rows, ids: byId && units.map(({ id }) => id) };
}

function factsOfPlayers({ board, isApiReady, localPlayer }: NativeContext): unknown[] {
  const facts: unknown[] = [board.player, board.fog, board.luck, isApiReady, localPlayer];
  for (const { team, childOf, gold, isHuman, aiProfile, outcome, bannedRecruits } of board.players)
    facts.push(team, childOf, gold, isHuman, aiProfile, outcome, ...bannedRecruits);
  return facts;
}

function factsOfGround({ width, biome, gizmos }: Board): unknown[] {
  const facts: unknown[] = [width, biome];
  for (const { x, y, type, isOn } of gizmos) facts.push(x, y, type, isOn);
  return facts;
}

/** Absent if nothing has changed since the last call. */
export function mirrorChanges(context: NativeContext, wantsAll: LuaValue): object | undefined {
  const { id, board } = context;
  const { terrain, weather, prices } = board;
  const { notes } = context.host.machine;
  const told = wantsAll === true ? NOTHING_TOLD : (notes.get(id) as Told);
  const config = prices ? weather + JSON.stringify(prices) : weather;
  const [ground, players] = [factsOfGround(board), factsOfPlayers(context)];
  const { units, rows, ids } = unitChanges(context, told.units);
  const stale = [];
  if (config !== told.config) stale.push('config');
  if (!areSame(ground, told.ground) || !areSame(terrain, told.terrain)) stale.push('ground');
  if (!areSame(players, told.players)) stale.push('players');
  const hasChanged = stale.length > 0 || rows !== undefined;
  // An equal list of terrain is noted too, since only the very same is quick to compare.
  if (hasChanged || terrain !== told.terrain) notes.set(id, { config, terrain, ground, players, units } satisfies Told);
  return hasChanged ? { stale, rows, ids, hasFog: board.fog } : undefined;
}
