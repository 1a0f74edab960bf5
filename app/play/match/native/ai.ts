import { sumOf } from '../../../pure/collections.ts';
import { playerLabel } from '../../../pure/players.ts';
import type { Tile } from '../../../pure/tiles.ts';
import { NEUTRAL, type Unit } from '../../board/board.ts';
import { areAllies } from '../../board/players.ts';
import { distance } from '../../board/tiles.ts';
import { costOf, unitsOnBoard } from '../../board/units.ts';
import { type LuaValue, list, text, tile, truth, whole } from '../../lua/values.ts';
import { type AiProfile, type UnitClass, readAiProfile } from '../../playset/entries.ts';
import { classNamed, named, unitOf } from './arguments.ts';
import type { Natives, NativeContext } from './context.ts';

// The game's AI is closed. Values are on the scale that its verbs' scripts use, and what they lean on is a guess.

const USUAL_PROFILE = 'balanced';
const VALUE_OF_A_COMMANDER = 10;

/** That of the player whose turn it is. */
function profileOf({ board, catalogue: { aiProfiles } }: NativeContext): AiProfile {
  const chosen = aiProfiles.get(board.players[board.player]?.aiProfile ?? USUAL_PROFILE);
  return chosen ?? aiProfiles.get(USUAL_PROFILE) ?? readAiProfile('', {});
}

function valueOfClass({ board }: NativeContext, unitClass: UnitClass): number {
  return unitClass.isCommander ? VALUE_OF_A_COMMANDER : Math.sqrt(Math.max(costOf(board, unitClass), 0) / 100);
}

function valueOfUnit(context: NativeContext, id: LuaValue, health?: LuaValue): number {
  const unit = unitOf(context, id);
  // A script works the health out, so it may be a fraction.
  const left = typeof health === 'number' ? Math.max(health, 0) : unit?.health;
  return unit ? (valueOfClass(context, context.catalogue.classOf(unit)) * (left ?? 0)) / 100 : 0;
}

function relationOf({ board }: NativeContext, { playerId }: Unit): string {
  if (playerId === NEUTRAL) return 'neutral';
  return playerId === board.player ? 'samePlayer' : areAllies(board, playerId, board.player) ? 'ally' : 'enemy';
}

/** It rises toward what the profile values. */
function scoreOfPlace(context: NativeContext, place: Tile): number {
  const { strategicValue } = profileOf(context);
  return sumOf(unitsOnBoard(context.board), (unit) => {
    const { id, tags } = context.catalogue.classOf(unit);
    const byRelation = [id, ...tags].map((name) => strategicValue.get(name)).find(Boolean);
    return (byRelation?.get(relationOf(context, unit)) ?? 0) / (1 + distance(unit.pos, place));
  });
}

function isAtLimit(context: NativeContext, id: string): boolean {
  const { units, player } = context.board;
  const owned = units.filter(({ playerId, unitClassId }) => playerId === player && unitClassId === id);
  return owned.length >= (profileOf(context).recruitLimit.get(id) ?? Infinity);
}

export const aiNatives: Natives = {
  getAIBraveryBonus: (context) => profileOf(context).braveryBonus,
  getAIAttackBias: (context) => profileOf(context).attackBias,
  getAIUnitValue: (context, id) => valueOfUnit(context, id),
  getAIUnitValueWithHealth: (context, id, _place, health) => valueOfUnit(context, id, health),
  getAILocationScore: (context, _name, place) => scoreOfPlace(context, tile(place)),

  getAIUnitRecruitScore(context, name, place) {
    const [unitClass, where] = [classNamed(context, name), tile(place)];
    const bonus = profileOf(context).recruitBonus.get(unitClass?.id ?? '') ?? 0;
    return unitClass ? valueOfClass(context, unitClass) + bonus + scoreOfPlace(context, where) : 0;
  },

  getAICanLookAhead: (context, id) => !unitOf(context, id)?.aiRestrictions.includes('cant_look_ahead'),
  hasAIRestriction: (context, id, restriction) =>
    unitOf(context, id)?.aiRestrictions.includes(text(restriction)) ?? false,

  getBestUnitToRecruit(context, names) {
    const classes = list(names).map(text);
    const wanted = classes.filter((id) => !isAtLimit(context, id));
    const choices = wanted.length > 0 ? wanted : classes;
    return choices[context.board.ordersGiven % choices.length] ?? '';
  },

  setAIRestriction(context, id, restriction, isSet) {
    const unit = unitOf(context, id);
    if (!unit) return;
    const others = unit.aiRestrictions.filter((other) => other !== restriction);
    unit.aiRestrictions = truth(isSet) ? [...others, text(restriction)] : others;
  },

  setAIProfile(context, id, profile) {
    const { players } = context.board;
    const [player, name] = [players[whole(id)], named(context, 'aiProfile', profile)];
    if (player) player.aiProfile = name;
    context.log('play', `The AI of ${playerLabel(whole(id), players)} becomes ${name}`);
  },
};
