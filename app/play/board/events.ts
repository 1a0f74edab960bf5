import { playerLabel } from '../../pure/players.ts';
import type { Tile } from '../../pure/tiles.ts';
import { capitalise, withArticle } from '../../pure/wording.ts';
import { AMBUSHED } from '../playset/catalogue.ts';
import type { Battle, Unit } from './board.ts';
import { tileName, tileOf } from './tiles.ts';
import { unitName } from './units.ts';

/** A unit as it was when something happened to it. */
export interface EventUnit extends Pick<Unit, 'id' | 'playerId' | 'unitClassId' | 'health'> {
  pos: Tile;
}

/** What a command brought about, for the log, for animations and for statistics. */
export type MatchEvent =
  | { type: 'turn'; turn: number; player: number }
  | { type: 'order'; unit: EventUnit; verb: string; path: Tile[]; target: Tile }
  | {
      type: 'fight';
      /** Both as they are afterwards. */
      attacker: EventUnit;
      defender: EventUnit;
      dealt: number;
      taken: number;
      isCritical: boolean;
      isCounterCritical: boolean;
    }
  | { type: 'capture'; unit: EventUnit; building: EventUnit }
  | { type: 'appearance'; unit: EventUnit }
  | { type: 'death'; unit: EventUnit; turnsNeutral: boolean; isByLosing: boolean }
  | { type: 'end'; winners: number[] }
  // A match does not emit these two. They are worked out for those who watch it.
  | { type: 'health'; unit: EventUnit; change: number }
  /** The part of a move that fog does not hide. */
  | { type: 'sighting'; unit: EventUnit; path: Tile[]; isLost: boolean };

export function eventUnit({ id, playerId, unitClassId, health, pos }: Unit): EventUnit {
  return { id, playerId, unitClassId, health, pos: tileOf(pos) };
}

function describeFight(battle: Battle, fight: Extract<MatchEvent, { type: 'fight' }>): string {
  const { attacker, defender, dealt, taken } = fight;
  const blow = (isCritical: boolean, { health }: EventUnit): string =>
    `${isCritical ? ' with a critical hit' : ''} (${health} left)`;
  const strike = `${capitalise(unitName(battle, attacker))} deals ${dealt} to ${unitName(battle, defender)}${blow(fight.isCritical, defender)}`;
  return taken === 0 ? strike : `${strike}, and takes ${taken} back${blow(fight.isCounterCritical, attacker)}`;
}

export function describeEvent(battle: Battle, event: MatchEvent): string {
  const { board, catalogue } = battle;
  const subject = (unit: EventUnit): string => capitalise(unitName(battle, unit));
  switch (event.type) {
    case 'turn':
      return `Turn ${event.turn} of ${playerLabel(event.player, board.players)}`;
    case 'order': {
      const [, ...steps] = event.path;
      const end = steps.at(-1);
      const move = end && `moves to ${tileName(end)}`;
      if (event.verb === 'wait') return `${subject(event.unit)} ${move ?? 'waits'}`;
      const deed = event.verb === AMBUSHED ? 'is ambushed' : `uses ${catalogue.nameOf('verb', event.verb)}`;
      return `${subject(event.unit)} ${move ? `${move} and ` : ''}${deed}`;
    }
    case 'fight':
      return describeFight(battle, event);
    case 'health':
      return `${subject(event.unit)} ${event.change > 0 ? 'gains' : 'loses'} ${Math.abs(event.change)} health (${event.unit.health} left)`;
    case 'sighting': {
      const last = { ...event.unit, pos: event.path.at(-1) ?? event.unit.pos };
      return `${subject(last)} ${event.isLost ? 'goes out of sight' : 'is sighted'}`;
    }
    case 'capture':
      return `${subject(event.unit)} captures ${unitName(battle, event.building)}`;
    case 'appearance': {
      const { unit } = event;
      const name = catalogue.nameOf('unitClass', unit.unitClassId);
      const what = capitalise(catalogue.classOf(unit).isCommander ? name : withArticle(name));
      return `${what} appears at ${tileName(unit.pos)}, for ${playerLabel(unit.playerId, board.players)}`;
    }
    case 'death':
      return `${subject(event.unit)} ${event.turnsNeutral ? 'turns neutral' : 'dies'}`;
    case 'end':
      return `The match is over${event.winners.map((id) => `; ${playerLabel(id, board.players)} wins`).join('')}`;
  }
}
