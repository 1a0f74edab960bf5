import type { Counter, Flag, GameMap, MapPlayer, MapUnit } from '../../mod/maps/model.ts';
import type { Catalogue } from '../playset/catalogue.ts';
import { Refusal } from '../playset/refusal.ts';
import type { Battle, Board, Player, Variable } from './board.ts';
import { triggerOfMap } from './default-triggers.ts';
import { emptyBoard } from './new-board.ts';
import { addUnit, setState } from './units.ts';

function playerOf({ team, childOf, gold, control, colour, aiProfile, bannedRecruits }: MapPlayer): Player {
  return {
    team,
    childOf,
    gold,
    isHuman: control === 'human',
    colour,
    aiProfile: aiProfile || undefined,
    bannedRecruits: [...bannedRecruits],
  };
}

export function variablesOf(variables: readonly (Flag | Counter)[]): Variable[] {
  return variables.map(({ id, name, value }) => ({ id, name, value: Number(value) }));
}

function addMapUnit({ board, catalogue }: Battle, placed: MapUnit): void {
  const unitClass = catalogue.classOf({ unitClassId: placed.class });
  const unit = addUnit(board, unitClass, placed.player, placed.at);
  unit.pos.facing = unit.startPos.facing = placed.facing;
  if (placed.health !== 100) unit.health = placed.health;
  unit.grooveCharge = Math.round((placed.groove * catalogue.maxGrooveOf(unitClass)) / 100);
  unit.damageTakenPercent = placed.damageTaken;
  unit.aiRestrictions = [...placed.aiRestrictions];
  unit.barredRecruits = [...placed.bannedRecruits];
  // In the order of the game's file, which a text need not have.
  for (const [key, value] of Object.entries(placed.state).sort()) setState(unit, key, value);
}

/** A map as it is before its first turn. */
export function boardOfMap(map: GameMap, catalogue: Catalogue): Board {
  const { width, height, terrain, biome, fog, incomeMultiplier, players } = map;
  if (terrain.length === 0 || players.length === 0) throw new Refusal('the map has no tiles or no players');
  const board: Board = {
    ...emptyBoard(width, height, ''),
    ...{ terrain, biome, fog, incomeMultiplier },
    forecast: [{ turn: 1, frequency: map.weatherFrequency }],
    players: players.map(playerOf),
    locations: map.locations.map(({ id, name, tiles }) => ({ id, name, positions: structuredClone(tiles) })),
    gizmos: map.gizmos.map(({ type, at, on }) => ({ ...at, type, isOn: on })),
    triggers: map.triggers.map((trigger) => triggerOfMap(trigger, players.length)),
    flags: variablesOf(map.flags),
    counters: variablesOf(map.counters),
  };
  for (const unit of map.units) addMapUnit({ board, catalogue }, unit);
  return board;
}
