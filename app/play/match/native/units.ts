import { isSameTile, unitAt } from '../../../pure/tiles.ts';
import { quote } from '../../../pure/wording.ts';
import { nearest } from '../../../support/suggest.ts';
import { type Battle, NO_UNIT, type Stance, type Unit, copyStance } from '../../board/board.ts';
import { eventUnit } from '../../board/events.ts';
import { addUnit, recruitsOf, removeUnit, setState, unitById } from '../../board/units.ts';
import {
  LuaError,
  type LuaTable,
  type LuaValue,
  describe,
  fields,
  list,
  text,
  tile,
  truth,
  whole,
} from '../../lua/values.ts';
import { amount, classNamed, named, unitOf } from './arguments.ts';
import type { Natives, NativeContext } from './context.ts';

const OFF_THE_BOARD = { x: -100, y: -100, facing: 0 };

/** A unit as scripts get it. */
export function unitTable(battle: Battle, unit: Unit): Record<string, unknown> {
  const { grooveId, garrison } = battle.catalogue.classOf(unit);
  const recruits = recruitsOf(battle, unit);
  return {
    ...unit,
    barredRecruits: undefined,
    aiRestrictions: undefined,
    grooveId,
    garrisonClassId: garrison,
    recruits,
  };
}

function stanceIn(value: LuaValue): Stance {
  const { x, y } = tile(value);
  return { x, y, facing: whole(fields(value).facing) };
}

function stateIn(value: LuaValue): Unit['state'] {
  return list(value).map((entry) => ({ key: text(fields(entry).key), value: text(fields(entry).value) }));
}

/** Mods may keep fields of their own on a unit, so only a near miss is told. */
function reportMisspeltFields(context: NativeContext, unit: Unit, written: LuaTable): void {
  for (const key of Object.keys(written)) {
    const meant = key in unit ? undefined : nearest(key, Object.keys(unit));
    if (meant)
      context.misreads(`A unit has no field ${quote(key)}, so the game ignores it.`, `Did you mean ${quote(meant)}?`);
  }
}

function updateUnit(context: NativeContext, value: LuaValue): void {
  if (typeof value !== 'object' || value === null)
    throw new LuaError(`updateUnit needs a unit, and the game was given ${describe(value)}`);
  const written = fields(value);
  const unit = unitOf(context, written.id);
  if (!unit) return;
  reportMisspeltFields(context, unit, written);
  const pos = stanceIn(written.pos);
  const isDisplaced = !isSameTile(pos, unit.pos);
  const isOfNewClass = written.unitClassId !== unit.unitClassId;
  if (isDisplaced) context.pending.displaced.add(unit.id);
  if (isDisplaced || isOfNewClass || (unit.inTransport && !truth(written.inTransport)))
    context.places({ ...unit, pos });
  Object.assign(unit, {
    pos,
    unitClassId: (isOfNewClass ? classNamed(context, written.unitClassId)?.id : undefined) ?? unit.unitClassId,
    playerId: amount(context, "a unit's playerId", written.playerId),
    health: amount(context, "a unit's health", written.health),
    grooveCharge: whole(written.grooveCharge),
    hadTurn: truth(written.hadTurn),
    damageTakenPercent: whole(written.damageTakenPercent),
    inTransport: truth(written.inTransport),
    transportedBy: whole(written.transportedBy),
    loadedUnits: list(written.loadedUnits).map(whole),
    state: stateIn(written.state),
    attackerId: whole(written.attackerId),
    attackerPlayerId: whole(written.attackerPlayerId),
    attackerUnitClass: text(written.attackerUnitClass),
  } satisfies Partial<Unit>);
}

export const unitNatives: Natives = {
  getAllUnits: ({ board }) => board.units.map(({ id }) => id),

  getAllUnitsForPlayer: ({ board }, player, withChildren) =>
    board.units
      .filter(
        ({ playerId }) =>
          playerId === whole(player) || (truth(withChildren) && board.players[playerId]?.childOf === player),
      )
      .map(({ id }) => id),

  getUnitById(context, id) {
    const unit = unitById(context.board, whole(id));
    return unit && unitTable(context, unit);
  },

  getUnitIdAt: ({ board }, x, y) => unitAt(board, { x: whole(x), y: whole(y) })?.id ?? NO_UNIT,

  spawnUnit(context, player, place, type, hasActed, _animation, state, faction) {
    const [name, pos] = [text(type), tile(place)];
    if (name === '') throw new LuaError(`spawnUnit needs a unit class, and the game was given ${describe(type)}`);
    named(context, 'faction', faction);
    const unitClass = classNamed(context, name);
    if (!unitClass) return NO_UNIT;
    const unit = addUnit(context.board, unitClass, amount(context, "a new unit's player", player), pos);
    unit.hadTurn = truth(hasActed);
    context.places(unit);
    for (const { key, value } of stateIn(state)) setState(unit, key, value);
    context.emit({ type: 'appearance', unit: eventUnit(unit) });
    return unit.id;
  },

  updateUnit,

  removeUnit: (context, id) => removeUnit(context.board, amount(context, "a unit's id", id)),

  doLuaDeathCheck: ({ pending }) => void (pending.wantsDeathCheck = true),

  startCombat: ({ pending }, attacker, defender, path) =>
    void pending.clashes.push({
      type: 'combat',
      attackerId: whole(attacker),
      defenderId: whole(defender),
      path: list(path).map(tile),
    }),

  startCapture: ({ pending }, attacker, defender) =>
    void pending.clashes.push({ type: 'capture', attackerId: whole(attacker), defenderId: whole(defender) }),

  loadInTransport(context, transportId, unitId) {
    const [transport, unit] = [unitOf(context, transportId), unitOf(context, unitId)];
    if (!transport || !unit) return;
    transport.loadedUnits.push(unit.id);
    Object.assign(unit, { inTransport: true, transportedBy: transport.id, pos: copyStance(OFF_THE_BOARD) });
  },

  unloadFromTransport(context, transportId, unitId, place) {
    const [transport, unit] = [unitOf(context, transportId), unitOf(context, unitId)];
    if (!transport || !unit) return;
    transport.loadedUnits = transport.loadedUnits.filter((id) => id !== unit.id);
    Object.assign(unit, { inTransport: false, transportedBy: NO_UNIT, pos: stanceIn(place) });
    context.places(unit);
  },
};
