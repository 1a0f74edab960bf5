import { type Tile, isOnBoard } from '../../pure/tiles.ts';
import type { Catalogue } from '../playset/catalogue.ts';
import type { UnitClass, Verb } from '../playset/entries.ts';
import { type Battle, type Board, NEUTRAL, NO_UNIT, type Unit } from './board.ts';
import { tileName } from './tiles.ts';

export function unitById({ units }: Board, id: number): Unit | undefined {
  return units.find((unit) => unit.id === id);
}

export function unitsOnBoard(board: Board): Unit[] {
  return board.units.filter(({ pos, inTransport }) => isOnBoard(board, pos) && !inTransport);
}

export function unitName({ catalogue }: Battle, { unitClassId, pos }: { unitClassId: string; pos: Tile }): string {
  const article = catalogue.classes.get(unitClassId)?.isCommander ? '' : 'the ';
  return `${article}${catalogue.nameOf('unitClass', unitClassId)} at ${tileName(pos)}`;
}

export function addUnit(board: Board, unitClass: UnitClass, playerId: number, { x, y }: Tile): Unit {
  const unit: Unit = {
    id: board.nextUnitId++,
    playerId,
    unitClassId: unitClass.id,
    pos: { x, y, facing: 0 },
    startPos: { x, y, facing: 0 },
    health: unitClass.maxHealth,
    hadTurn: false,
    grooveCharge: 0,
    damageTakenPercent: 100,
    inTransport: false,
    transportedBy: NO_UNIT,
    loadedUnits: [],
    state: unitClass.startingState.map((entry) => ({ ...entry })),
    attackerId: NO_UNIT,
    attackerPlayerId: NEUTRAL,
    attackerUnitClass: '',
    killedByLosing: false,
    barredRecruits: [],
    aiRestrictions: [],
  };
  board.units.push(unit);
  return unit;
}

/** With those that it carries. */
export function removeUnit(board: Board, id: number): void {
  const carried = unitById(board, id)?.loadedUnits ?? [];
  board.units = board.units.filter((unit) => unit.id !== id && !(unit.inTransport && carried.includes(unit.id)));
  for (const unit of board.units)
    if (unit.loadedUnits.includes(id)) unit.loadedUnits = unit.loadedUnits.filter((passenger) => passenger !== id);
}

export function setState(unit: Unit, key: string, value: string): void {
  const entry = unit.state.find((other) => other.key === key);
  if (entry) entry.value = value;
  else unit.state.push({ key, value });
}

export function costOf({ prices }: Board, { id, cost }: UnitClass): number {
  return prices && Object.hasOwn(prices, id) ? (prices[id] ?? cost) : cost;
}

export function recruitsOf({ catalogue }: Battle, unit: Unit): string[] {
  return catalogue.recruitsOf(catalogue.classOf(unit)).filter((id) => !unit.barredRecruits.includes(id));
}

/** Whether the verb is the unit's groove, and that is not yet charged. */
export function lacksGroove(catalogue: Catalogue, unit: Unit, { id }: Verb): boolean {
  const groove = catalogue.grooves.get(catalogue.classOf(unit).grooveId);
  return groove?.verbs.includes(id) === true && unit.grooveCharge < groove.chargePerUse;
}

export function chargeGroove(
  { catalogue }: Battle,
  unit: Unit,
  deed: 'endOfTurn' | 'attack' | 'counter' | 'kill',
): void {
  const groove = catalogue.grooves.get(catalogue.classOf(unit).grooveId);
  if (groove) unit.grooveCharge = Math.min(unit.grooveCharge + (groove.chargeBy.get(deed) ?? 0), groove.maxCharge);
}
