import { distance, terrainAt } from '../board/tiles.ts';
import { unitsOnBoard } from '../board/units.ts';
import { type LuaValue, list, text, tile, truth, whole } from '../lua/values.ts';
import { classNamed, named, unitOf } from './arguments.ts';
import type { Natives, Scene } from './scene.ts';

// The game's AI is closed. These give numbers of a likely size, which vary as scripts expect them to.

function worthOf(scene: Scene, id: LuaValue, health?: number): number {
  const unit = unitOf(scene, id);
  return unit ? (scene.catalogue.classOf(unit).cost * (health ?? unit.health)) / 100 : 0;
}

function scoreOfPlace(scene: Scene, place: LuaValue): number {
  const where = tile(place);
  return (
    terrainAt(scene, where).defence - unitsOnBoard(scene.board).filter(({ pos }) => distance(pos, where) <= 2).length
  );
}

export const aiNatives: Natives = {
  getAIBraveryBonus: () => 1,
  getAIAttackBias: () => 1,
  getAIUnitValue: (scene, id) => worthOf(scene, id),
  getAIUnitValueWithHealth: (scene, id, _place, health) => worthOf(scene, id, whole(health)),
  getAILocationScore: (scene, _name, place) => scoreOfPlace(scene, place),
  getAIUnitRecruitScore: (scene, name, place) =>
    (classNamed(scene, name)?.cost ?? 0) / 100 + scoreOfPlace(scene, place),
  getAICanLookAhead: (scene, id) => !unitOf(scene, id)?.aiRestrictions.includes('cant_look_ahead'),
  hasAIRestriction: (scene, id, restriction) => unitOf(scene, id)?.aiRestrictions.includes(text(restriction)) ?? false,

  getBestUnitToRecruit({ board }, names) {
    const classes = list(names);
    return text(classes[board.ordersGiven % classes.length]);
  },

  setAIRestriction(scene, id, restriction, isSet) {
    const unit = unitOf(scene, id);
    if (!unit) return;
    const others = unit.aiRestrictions.filter((other) => other !== restriction);
    unit.aiRestrictions = truth(isSet) ? [...others, text(restriction)] : others;
  },

  setAIProfile: (scene, player, profile) =>
    scene.log('play', `The AI of player ${whole(player)} becomes ${named(scene, 'aiProfile', profile)}`),
};
