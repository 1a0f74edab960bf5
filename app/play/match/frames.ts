import { NEUTRAL, type Unit } from '../board/board.ts';
import { eventUnit } from '../board/events.ts';
import { tileOf } from '../board/tiles.ts';
import { removeUnit, unitById } from '../board/units.ts';
import { Exhausted, type RawFrame } from '../lua/machine.ts';
import type { LuaValue } from '../lua/values.ts';
import { GAME, type Match } from './match.ts';
import { tellingChanges } from './verb-changes.ts';

// Time passes in frames while a script waits. Deaths are here too, since each may start a script and end another's wait.

export const FRAME_SECONDS = 0.1;
const MOST_FRAMES = 20_000;

/** Lets frames pass for as long as `next` says that something is under way. */
export function passFrames(match: Match, isUnderWay: LuaValue, next: () => LuaValue, onFrame?: () => void): void {
  for (let frame = 0, isWaiting = isUnderWay; isWaiting === true; frame++) {
    if (frame === MOST_FRAMES)
      throw Object.assign(new Exhausted('frames'), {
        frames: match.host.machine.call('waiting') as unknown as RawFrame[],
      });
    if (match.pending.wantsDeathCheck) buryTheDead(match);
    onFrame?.();
    isWaiting = next();
  }
}

/** Sees through what an entry point of the game's has started. */
export function finish(match: Match, isUnderWay: LuaValue, onFrame?: () => void): void {
  passFrames(match, isUnderWay, () => match.call(GAME, 'resumeExecution', FRAME_SECONDS), onFrame);
}

export function reportDeath(match: Match, unit: Unit): void {
  if (match.shortCuts?.ignoresDeathOf(match, unit)) return;
  if (match.shortCuts?.knowsEnding(match)) {
    if (unit.playerId !== NEUTRAL) match.overdue.losers.push(unit.playerId);
    return;
  }
  const { id, attackerId, attackerPlayerId, attackerUnitClass } = unit;
  match.overdue.checkOfDeaths = true;
  match.call(GAME, 'reportUnitDeath', id, attackerId, attackerPlayerId, attackerUnitClass);
}

function bury(match: Match, unit: Unit): void {
  const { board, catalogue, pending } = match;
  const { deathVerb, isNeutraliseable, maxHealth } = catalogue.classOf(unit);
  match.emit({ type: 'death', unit: eventUnit(unit), turnsNeutral: isNeutraliseable, isByLosing: unit.killedByLosing });
  pending.dying.add(unit.id);
  match.refresh();
  for (const lost of [unit, ...unit.loadedUnits.flatMap((id) => unitById(board, id) ?? [])]) reportDeath(match, lost);
  const verb = catalogue.verbs.get(deathVerb);
  const place = tileOf(unit.pos);
  if (verb) {
    match.host.executes(verb);
    tellingChanges(match, () =>
      finish(match, match.callMethod(verb.script, 'executeEntry', unit.id, place, String(unit.attackerId), [place])),
    );
  }
  if (isNeutraliseable) Object.assign(unit, { playerId: NEUTRAL, health: maxHealth, killedByLosing: false });
  else removeUnit(board, unit.id);
  pending.dying.delete(unit.id);
}

/** One death may cause the next. */
export function buryTheDead(match: Match): void {
  const { board, pending } = match;
  const nextDead = (): Unit | undefined => board.units.find(({ id, health }) => health <= 0 && !pending.dying.has(id));
  pending.wantsDeathCheck = false;
  if (!nextDead()) return;
  for (let unit = nextDead(); unit; unit = nextDead()) bury(match, unit);
  match.refresh();
}
