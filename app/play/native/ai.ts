import type { Tile } from '../../pure/tiles.ts';
import { sumOf } from '../../pure/collections.ts';
import { playerLabel } from '../../pure/players.ts';
import { NEUTRAL, type Unit } from '../board/board.ts';
import { areAllies } from '../board/players.ts';
import { distance } from '../board/tiles.ts';
import { unitsOnBoard } from '../board/units.ts';
import { type AiProfile, type UnitClass, readAiProfile } from '../catalogue/entries.ts';
import { type LuaValue, list, text, tile, truth, whole } from '../lua/values.ts';
import { classNamed, named, unitOf } from './arguments.ts';
import type { Natives, Scene } from './scene.ts';

// The game's AI is closed. Values are on the scale that its verbs' scripts use, and what they lean on is a guess.

const USUAL_PROFILE = 'balanced';
const VALUE_OF_A_COMMANDER = 10;

/** That of the player whose turn it is. */
function profileOf({ board, catalogue: { aiProfiles } }: Scene): AiProfile {
  const chosen = aiProfiles.get(board.players[board.player]?.aiProfile ?? USUAL_PROFILE);
  return chosen ?? aiProfiles.get(USUAL_PROFILE) ?? readAiProfile('', {});
}

function valueOfClass({ isCommander, cost }: UnitClass): number {
  return isCommander ? VALUE_OF_A_COMMANDER : Math.sqrt(Math.max(cost, 0) / 100);
}

function valueOfUnit(scene: Scene, id: LuaValue, health?: LuaValue): number {
  const unit = unitOf(scene, id);
  // A script works the health out, so it may be a fraction.
  const left = typeof health === 'number' ? Math.max(health, 0) : unit?.health;
  return unit ? (valueOfClass(scene.catalogue.classOf(unit)) * (left ?? 0)) / 100 : 0;
}

function relationOf({ board }: Scene, { playerId }: Unit): string {
  if (playerId === NEUTRAL) return 'neutral';
  return playerId === board.player ? 'samePlayer' : areAllies(board, playerId, board.player) ? 'ally' : 'enemy';
}

/** It rises toward what the profile values. */
function scoreOfPlace(scene: Scene, place: Tile): number {
  const { strategicValue } = profileOf(scene);
  return sumOf(unitsOnBoard(scene.board), (unit) => {
    const { id, tags } = scene.catalogue.classOf(unit);
    const byRelation = [id, ...tags].map((name) => strategicValue.get(name)).find(Boolean);
    return (byRelation?.get(relationOf(scene, unit)) ?? 0) / (1 + distance(unit.pos, place));
  });
}

function isAtLimit(scene: Scene, id: string): boolean {
  const { units, player } = scene.board;
  const owned = units.filter(({ playerId, unitClassId }) => playerId === player && unitClassId === id);
  return owned.length >= (profileOf(scene).recruitLimit.get(id) ?? Infinity);
}

export const aiNatives: Natives = {
  getAIBraveryBonus: (scene) => profileOf(scene).braveryBonus,
  getAIAttackBias: (scene) => profileOf(scene).attackBias,
  getAIUnitValue: (scene, id) => valueOfUnit(scene, id),
  getAIUnitValueWithHealth: (scene, id, _place, health) => valueOfUnit(scene, id, health),
  getAILocationScore: (scene, _name, place) => scoreOfPlace(scene, tile(place)),

  getAIUnitRecruitScore(scene, name, place) {
    const [unitClass, where] = [classNamed(scene, name), tile(place)];
    const bonus = profileOf(scene).recruitBonus.get(unitClass?.id ?? '') ?? 0;
    return unitClass ? valueOfClass(unitClass) + bonus + scoreOfPlace(scene, where) : 0;
  },

  getAICanLookAhead: (scene, id) => !unitOf(scene, id)?.aiRestrictions.includes('cant_look_ahead'),
  hasAIRestriction: (scene, id, restriction) => unitOf(scene, id)?.aiRestrictions.includes(text(restriction)) ?? false,

  getBestUnitToRecruit(scene, names) {
    const classes = list(names).map(text);
    const wanted = classes.filter((id) => !isAtLimit(scene, id));
    const choices = wanted.length > 0 ? wanted : classes;
    return choices[scene.board.ordersGiven % choices.length] ?? '';
  },

  setAIRestriction(scene, id, restriction, isSet) {
    const unit = unitOf(scene, id);
    if (!unit) return;
    const others = unit.aiRestrictions.filter((other) => other !== restriction);
    unit.aiRestrictions = truth(isSet) ? [...others, text(restriction)] : others;
  },

  setAIProfile(scene, id, profile) {
    const { players } = scene.board;
    const [player, name] = [players[whole(id)], named(scene, 'aiProfile', profile)];
    if (player) player.aiProfile = name;
    scene.log('play', `The AI of ${playerLabel(whole(id), players)} becomes ${name}`);
  },
};
