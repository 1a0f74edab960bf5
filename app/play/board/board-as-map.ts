import type { GameId } from '../../games/ids.ts';
import { newMapLocation, newMapPlayer, newMapUnit } from '../../mod/maps/fields/board.ts';
import { blankMapFields } from '../../mod/maps/fields/map.ts';
import { STANDARD_PREFIX, STANDARD_TRIGGERS } from '../../mod/maps/fields/triggers.ts';
import { EVERY_SEAT, wholeNumberIn } from '../../mod/maps/fields/value-types.ts';
import type { GameMap, MapPlayer, MapStep, MapTrigger, MapUnit } from '../../mod/maps/model.ts';
import { mapParameterType } from '../../mod/maps/parameters.ts';
import { FACINGS } from '../../pure/maps/layout.ts';
import { isSameTile, isOnBoard } from '../../pure/tiles.ts';
import { countOf } from '../../pure/wording.ts';
import type { Battle, Player, Trigger, TriggerStep, Unit } from './board.ts';
import { tileOf } from './tiles.ts';

function unitOf(unit: Unit, { catalogue }: Battle, origin: GameMap): MapUnit {
  const maxGroove = catalogue.maxGrooveOf(catalogue.classOf(unit));
  return {
    // A map says more of a unit than a board does.
    ...(origin.units.find((other) => other.class === unit.unitClassId && isSameTile(other.at, unit.pos)) ??
      newMapUnit()),
    class: unit.unitClassId,
    player: unit.playerId,
    at: tileOf(unit.pos),
    facing: unit.pos.facing === FACINGS.left ? FACINGS.left : FACINGS.right,
    health: unit.health,
    groove: maxGroove > 0 ? Math.round((100 * unit.grooveCharge) / maxGroove) : 0,
    damageTaken: unit.damageTakenPercent,
    aiRestrictions: unit.aiRestrictions,
    bannedRecruits: unit.barredRecruits,
    state: Object.fromEntries(unit.state.map(({ key, value }) => [key, value])),
  };
}

function playerOf(player: Player, seat: number, { board, catalogue }: Battle, origin: GameMap): MapPlayer {
  const { team, childOf, gold, colour, isHuman, bannedRecruits } = player;
  const before = origin.players[seat] ?? newMapPlayer(seat);
  const own = board.units.filter(({ playerId }) => playerId === seat).map(({ unitClassId }) => unitClassId);
  const commander = [before.commander, ...(catalogue.playset.names.commander ?? [])].find((id) =>
    own.includes(`commander_${id}`),
  );
  return {
    ...{ ...before, team, childOf, colour, bannedRecruits },
    // The map's first turn pays that again.
    gold: Math.max(gold - (board.income[seat] ?? 0), 0),
    commander: commander ?? before.commander,
    control: isHuman ? 'human' : 'ai',
    aiProfile: player.aiProfile ?? before.aiProfile,
  };
}

function stepOf({ id, parameters }: TriggerStep, types: readonly string[] = []): MapStep {
  const stored = (text: string, index: number): MapStep['parameters'][number] =>
    mapParameterType(types[index] ?? '').form === 'string' ? text : (wholeNumberIn(text) ?? text);
  return { id, parameters: parameters.map(stored), enabled: true };
}

function triggerOf({ id, recurring, players, conditions, actions }: Trigger, { catalogue }: Battle): MapTrigger {
  return (
    [...STANDARD_TRIGGERS.values()].find((standard) => standard.id === id) ?? {
      ...{ id, recurring, enabled: true },
      players: EVERY_SEAT.filter((seat) => players[seat]),
      when: conditions.map((step) => stepOf(step, catalogue.conditions.get(step.id))),
      do: actions.map((step) => stepOf(step, catalogue.actions.get(step.id))),
    }
  );
}

/**
 * A map that starts as the board is now, and what of the board a map cannot hold.
 * `origin` is the map that the match started from, which gives all that a board does not have.
 */
export function boardAsMap(battle: Battle, game: GameId, origin?: GameMap): { map: GameMap; notes: string[] } {
  const { board } = battle;
  const { width, height, biome, fog, incomeMultiplier } = board;
  const terrain = [...board.terrain];
  const before = origin ?? { ...blankMapFields(), kind: 'map', game, width, height, terrain };
  const standing = board.units.filter(
    ({ inTransport, pos, health }) => !inTransport && health > 0 && isOnBoard(board, pos),
  );
  const map: GameMap = {
    ...{ ...before, terrain, biome, fog, incomeMultiplier, stored: undefined },
    category: 'skirmish',
    players: board.players.map((player, seat) => playerOf(player, seat, battle, before)),
    units: standing.map((unit) => unitOf(unit, battle, before)),
    gizmos: board.gizmos.map(({ type, x, y, isOn }) => ({ type, at: { x, y }, on: isOn })),
    locations: board.locations
      .filter(({ id }) => id >= 0)
      .map(({ id, name, positions }) => ({
        ...(before.locations.find((other) => other.id === id) ?? newMapLocation()),
        ...{ id, name, tiles: positions.map(tileOf) },
      })),
    triggers: origin?.triggers ?? board.triggers.map((trigger) => triggerOf(trigger, battle)),
  };
  const left = board.units.length - standing.length;
  const hasOwnTriggers = origin?.triggers.some(({ id }) => !id.startsWith(STANDARD_PREFIX));
  const notes = [
    left > 0 && `A map cannot have units in a transport or off the board, so it lacks ${countOf(left, 'unit')}.`,
    (board.turn > 1 || board.player > 0) && 'The map starts with the first turn of Player 1, whoever is to act now.',
    hasOwnTriggers &&
      "The new map's triggers, flags and counters start afresh. A trigger that has already brought a unit will bring it again.",
    !origin &&
      board.weather !== 'sunny' &&
      'A map sets how often the weather changes, and not what it is. See "weatherFrequency".',
  ];
  return { map, notes: notes.filter((note) => typeof note === 'string') };
}
