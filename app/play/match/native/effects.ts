import { unitById } from '../../board/units.ts';
import { type LuaValue, whole } from '../../lua/values.ts';
import { named } from './arguments.ts';
import type { Effect, Natives, NativeContext } from './context.ts';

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

export function loseEffects({ effects }: NativeContext): void {
  for (const effect of effects) effect.gone ??= 'loaded';
}

function shownOn({ effects }: NativeContext, id: LuaValue, name: LuaValue): Effect[] {
  return effects.filter(({ unitId, animation, gone }) => unitId === id && animation === name && !gone);
}

function deleteUnitEffect(context: NativeContext, id: LuaValue): void {
  const effect = context.effects[whole(id) - FIRST_ID];
  if (!effect) return;
  const gone = effect.gone ?? (unitById(context.board, effect.unitId) ? undefined : 'unitLeft');
  effect.gone ??= 'deleted';
  const blame = gone && context.blameCaller();
  if (!blame) return;
  const { reason, hint } = GONE[gone];
  const message = `The script deletes the effect "${effect.animation}" by its id, but that effect ${reason}.`;
  context.violates({ ...blame, rule: 'effect-is-gone', message, hint });
}

export const effectNatives: Natives = {
  spawnUnitEffect: (context, unitId, name) =>
    FIRST_ID + context.effects.push({ unitId: whole(unitId), animation: named(context, 'animation', name) }) - 1,
  hasUnitEffect: (context, id, name) => shownOn(context, id, name).length > 0,
  deleteUnitEffect,
  deleteUnitEffectByAnimation(context, id, name) {
    for (const effect of shownOn(context, id, name)) effect.gone = 'deleted';
  },
};
