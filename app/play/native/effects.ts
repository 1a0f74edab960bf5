import { unitById } from '../board/units.ts';
import { type LuaValue, whole } from '../lua/values.ts';
import { named } from './arguments.ts';
import type { Effect, Natives, Scene } from './scene.ts';

// Effects on units. Those that are gone are remembered, to tell why an id is no longer good.

/** Far from any number that a script would use for something else. */
const FIRST_ID = 1_946_200_000;
const IDS = /\b19462\d{5}\b/g;

const BY_ANIMATION =
  'Ask Wargroove.hasUnitEffect(unit.id, animation), and delete it with deleteUnitEffectByAnimation, which needs no id.';

const GONE = {
  loaded: {
    reason: 'was lost when the match was saved and loaded',
    hint: `A saved match keeps a unit's state, but no effects, so an id that is kept there goes stale. ${BY_ANIMATION}`,
  },
  deleted: {
    reason: 'has already been deleted',
    hint: `Forget the id once you have used it, or do without it. ${BY_ANIMATION}`,
  },
  unitLeft: {
    reason: 'went with its unit, which is no longer in the match',
    hint: 'Delete the effect before the unit is removed, or not at all.',
  },
};

/** Scripts keep the ids in a unit's state, where they must not tell two runs of one match apart. */
export function withoutEffectIds(text: string): string {
  return text.replace(IDS, String(FIRST_ID));
}

export function loseEffects({ effects }: Scene): void {
  for (const effect of effects) effect.gone ??= 'loaded';
}

function shownOn({ effects }: Scene, id: LuaValue, name: LuaValue): Effect[] {
  return effects.filter(({ unitId, animation, gone }) => unitId === id && animation === name && !gone);
}

function deleteUnitEffect(scene: Scene, id: LuaValue): void {
  const effect = scene.effects[whole(id) - FIRST_ID];
  if (!effect) return;
  const gone = effect.gone ?? (unitById(scene.board, effect.unitId) ? undefined : 'unitLeft');
  effect.gone ??= 'deleted';
  const blame = gone && scene.blameCaller();
  if (!blame) return;
  const { reason, hint } = GONE[gone];
  const message = `The script deletes the effect "${effect.animation}" by its id, but that effect ${reason}.`;
  scene.violates({ ...blame, rule: 'effect-is-gone', message, hint });
}

export const effectNatives: Natives = {
  spawnUnitEffect: (scene, unitId, name) =>
    FIRST_ID + scene.effects.push({ unitId: whole(unitId), animation: named(scene, 'animation', name) }) - 1,
  hasUnitEffect: (scene, id, name) => shownOn(scene, id, name).length > 0,
  deleteUnitEffect,
  deleteUnitEffectByAnimation(scene, id, name) {
    for (const effect of shownOn(scene, id, name)) effect.gone = 'deleted';
  },
};
