import { playerLabel } from '../../pure/players.ts';
import type { Tile } from '../../pure/tiles.ts';
import { capitalise, withArticle } from '../../pure/wording.ts';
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
  | { type: 'end'; winners: number[] };

export function eventUnit({ id, playerId, unitClassId, health, pos }: Unit): EventUnit {
  return { id, playerId, unitClassId, health, pos: tileOf(pos) };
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
      return `${subject(event.unit)}${end ? ` moves to ${tileName(end)} and` : ''} uses ${catalogue.nameOf('verb', event.verb)}`;
    }
    case 'fight':
      return `${subject(event.attacker)} deals ${event.dealt} to ${unitName(battle, event.defender)}, and takes ${event.taken}`;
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
