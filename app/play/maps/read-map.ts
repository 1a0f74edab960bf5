import { type ConfigNode, asBool, asFloat, asString, child, children } from '../../formats/config/node.ts';
import type { MapFile } from '../../formats/map-file.ts';
import type { Tile } from '../../pure/tiles.ts';
import {
  type Battle,
  type Board,
  MOST_PLAYERS,
  type Player,
  type Trigger,
  type TriggerStep,
  type Variable,
} from '../board/board.ts';
import { emptyBoard, newPlayer } from '../board/new-board.ts';
import { Refusal } from '../board/refusal.ts';
import { addUnit, setState } from '../board/units.ts';
import type { Catalogue } from '../catalogue/catalogue.ts';

type Node = ConfigNode | undefined;

const textAt = (node: Node, key: string): string => asString(child(node, key)) ?? '';
const numberAt = (node: Node, key: string, otherwise = 0): number => asFloat(child(node, key)) ?? otherwise;
const textsAt = (node: Node, key: string): string[] =>
  children(child(node, key)).flatMap((item) => asString(item) ?? []);
const entriesAt = (node: Node, key: string): [string, ConfigNode][] => {
  const found = child(node, key);
  return found?.type === 'map' ? [...found.value] : [];
};

function tileIn(node: Node): Tile {
  const [x = 0, y = 0] = node?.type === 'int2' ? node.value : children(node).map(asFloat);
  return { x, y };
}

function playerIn(node: Node, id: number): Player {
  return {
    team: numberAt(node, 'team', id),
    childOf: numberAt(node, 'childOf', -1),
    gold: numberAt(node, 'initialMoney'),
    isHuman: textAt(node, 'control') !== 'ai',
    colour: textAt(node, 'colour') || newPlayer(id).colour,
    aiProfile: textAt(node, 'aiProfile') || undefined,
    bannedRecruits: textsAt(node, 'bannedRecruits'),
  };
}

function stepIn(node: Node): TriggerStep {
  const parameters = children(child(node, 'parameters'));
  return {
    id: textAt(node, 'id'),
    parameters: parameters.map((value) => textAt(value, 'str') || textAt(value, 'int')),
  };
}

function triggerIn(node: Node, playerCount: number): Trigger {
  const mask = children(child(node, 'players'));
  return {
    id: textAt(node, 'name'),
    recurring: textAt(node, 'recurring'),
    players: Array.from({ length: MOST_PLAYERS }, (_, id) => Number(id < playerCount && asBool(mask[id]))),
    conditions: children(child(node, 'conditions')).map(stepIn),
    actions: children(child(node, 'actions')).map(stepIn),
  };
}

function variableIn(node: Node): Variable {
  const value = child(node, 'value');
  return { id: numberAt(node, 'id'), name: textAt(node, 'name'), value: asFloat(value) ?? Number(asBool(value)) };
}

function addMapUnit({ board, catalogue }: Battle, node: Node): void {
  const unitClass = catalogue.classOf({ unitClassId: textAt(node, 'type') });
  const unit = addUnit(board, unitClass, numberAt(node, 'army', -1), tileIn(child(node, 'pos')));
  unit.pos.facing = unit.startPos.facing = numberAt(node, 'facing');
  unit.health = numberAt(node, 'initialHealth', unit.health);
  unit.grooveCharge = Math.round((numberAt(node, 'initialGroove') * catalogue.maxGrooveOf(unitClass)) / 100);
  unit.damageTakenPercent = numberAt(node, 'damageTaken', 100);
  unit.aiRestrictions = textsAt(node, 'aiRestrictions');
  unit.barredRecruits = entriesAt(node, 'recruits').flatMap(([id, isOffered]) => (asBool(isOffered) ? [] : [id]));
  for (const [key, value] of entriesAt(node, 'state')) setState(unit, key, asString(value) ?? '');
}

export function locationNamesIn({ field }: MapFile): string[] {
  return children(field('locations')).map((node) => textAt(node, 'name'));
}

/** A map of the game's editor, as it is before its first turn. */
export function boardOfMap({ field }: MapFile, catalogue: Catalogue): Board {
  const listed = (key: string): ConfigNode[] => children(field(key));
  const properties = field('properties');
  const size = tileIn(child(properties, 'size'));
  const [cells, terrains, players] = [listed('cells'), listed('terrains').map(asString), listed('players')];
  if (cells.length === 0 || cells.length !== size.x * size.y || players.length === 0)
    throw new Refusal('the map has no tiles or no players; save it again in the editor');
  // A tile is drawn in layers, of which the topmost is what it counts as.
  const terrainOf = (cell: Node): string =>
    children(child(cell, 'layers'))
      .map((layer) => terrains[numberAt(layer, 'terrain', -1)])
      .findLast((id) => id !== undefined) ?? 'plains';
  const board: Board = {
    ...emptyBoard(size.x, size.y, ''),
    terrain: cells.map(terrainOf),
    biome: textAt(properties, 'biome'),
    fog: textAt(properties, 'visibility') === 'fogOfWar',
    forecast: [{ turn: 1, frequency: textAt(properties, 'weatherFrequency') }],
    incomeMultiplier: numberAt(properties, 'incomeMultiplier', 1),
    players: players.map(playerIn),
    locations: listed('locations').map((node) => ({
      id: numberAt(node, 'id'),
      name: textAt(node, 'name'),
      positions: children(child(node, 'area')).map(tileIn),
    })),
    gizmos: listed('gizmos').map((node) => ({
      ...tileIn(child(node, 'pos')),
      type: textAt(node, 'type'),
      isOn: asBool(child(node, 'state')),
    })),
    triggers: listed('triggers').map((node) => triggerIn(node, players.length)),
    flags: listed('flags').map(variableIn),
    counters: listed('counters').map(variableIn),
  };
  for (const node of listed('units')) addMapUnit({ board, catalogue }, node);
  return board;
}
