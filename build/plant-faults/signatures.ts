import { isTested } from '../../app/formats/lua/guards.ts';
import type { Call, FunctionNode, LuaTree, Name } from '../../app/formats/lua/tree.ts';
import { isWithin } from '../../app/formats/lua/walk.ts';
import { groupBy } from '../../app/pure/collections.ts';
import { isNeeded, lastName, nameOf } from './syntax.ts';

// What functions need, so that no harmless change to a call is counted as a fault. It is written apart from the types
// that `check` has, which would otherwise choose their own test.

/** The fields that are read from a parameter, or a word for what it is. Empty if it may be left out, or is not known. */
export type Needs = string[];

/** The parameters that must be given, of the game's functions that mods call most. */
const OF_THE_GAME = new Map(
  Object.entries({
    player: 'getMoney isHuman isLocalPlayer isNeutral getPlayerTeam getAllUnitsForPlayer',
    'player player': 'areEnemies areAllies',
    'player number': 'changeMoney setMoney',
    'player tile': 'canPlayerSeeTile',
    'player tile text': 'spawnUnit',
    tile: 'getUnitAt getUnitIdAt getTerrainNameAt getTerrainDefenceAt canCurrentlySeeTile canSeeTarget isWater',
    'tile number text': 'getTargetsInRange spawnMapAnimation',
    text: 'getUnitClass getGroove showMessage playPositionlessSound pseudoRandomFromString',
    'text tile': 'canStandAt playMapSound',
    number: 'waitTime getInteger getPlayerId getString getBoolean getLocation',
    unitId: 'getUnitById removeUnit playGrooveCutscene unsetFacingOverride',
    'unitId text': 'playUnitAnimation playUnitAnimationOnce hasUnitEffect spawnUnitEffect setFacingOverride',
    unit: 'updateUnit',
    'unit text': 'getUnitState',
    'unit text text': 'setUnitState',
    'unit tile': 'isAnybodyElseAt',
    'unit tile tile number text': 'getTargetsInRangeAfterMove',
  }).flatMap(([sorts, names]) => names.split(' ').map((name) => [name, sorts.split(' ').map((sort) => [sort])])),
);

function needsOf({ variable: { reads, writes } }: Name): Needs {
  if (writes.length > 0 || reads.some(isTested)) return [];
  return reads.filter(isNeeded).map(({ parent }) => (parent?.kind === 'index' ? lastName(parent) : 'number or text'));
}

export class Signatures {
  private readonly byName: Map<string, FunctionNode[]>;

  constructor(trees: readonly LuaTree[]) {
    const functions = trees.flatMap(({ nodes }) => nodes.filter((node) => node.kind === 'function'));
    this.byName = groupBy(functions.filter(nameOf), nameOf);
  }

  /** The mod's functions of that name: those of the calling script, if it has any. */
  definitionsFor(call: Call, tree: LuaTree): FunctionNode[] {
    const all = this.byName.get(lastName(call.callee)) ?? [];
    const near = all.filter((definition) => tree.nodes.includes(definition) && !isWithin(call, definition));
    return near.length > 0 ? near : all;
  }

  /** For the arguments between its parentheses. */
  needsOf(call: Call, tree: LuaTree): Needs[] {
    const ofTheGame = OF_THE_GAME.get(lastName(call.callee));
    if (ofTheGame) return call.callee.kind === 'index' ? ofTheGame : [];
    const [definition, ...others] = this.definitionsFor(call, tree);
    const hasColon = call.callee.kind === 'index' && call.callee.operator === ':';
    return definition && others.length === 0 ? definition.parameters.slice(Number(hasColon)).map(needsOf) : [];
  }
}
