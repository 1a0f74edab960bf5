import { chanceOf } from '../../../support/random.ts';
import { list, text, tile, truth, whole } from '../../lua/values.ts';
import { named } from './arguments.ts';
import type { Natives } from './context.ts';

export const promptNatives: Natives = {
  selectTarget: ({ pending }) => void (pending.prompt = { type: 'target' }),
  waitingForSelectedTarget: ({ pending }) => pending.prompt?.type === 'target',
  getSelectedTarget: ({ pending }) => pending.selectedTarget,
  setSelectedTarget: ({ pending }, place) => void (pending.selectedTarget = tile(place)),
  clearSelectedTarget: ({ pending }) => void (pending.selectedTarget = undefined),

  openRecruitMenu(context, player, _baseId, place, _baseClass, classes, costMultiplier, unbannable) {
    tile(place);
    context.pending.prompt = {
      type: 'recruit',
      playerId: whole(player),
      classes: list(classes).map((name) => named(context, 'unitClass', name)),
      unbannable: list(unbannable).map(text),
      costMultiplier: typeof costMultiplier === 'number' ? costMultiplier : 0,
    };
  },
  recruitMenuIsOpen: ({ pending }) => pending.prompt?.type === 'recruit',

  popRecruitedUnitClass({ pending }) {
    const chosen = pending.recruitedClass;
    pending.recruitedClass = undefined;
    return chosen;
  },

  openUnloadMenu: ({ pending }, unloaded) =>
    void (pending.prompt = { type: 'unload', unloaded: list(unloaded).map(whole) }),
  unloadMenuIsOpen: ({ pending }) => pending.prompt?.type === 'unload',
  getUnloadVerb: ({ pending }) => pending.unloadChoice.verb,
  getUnloadedUnitId: ({ pending }) => pending.unloadChoice.unitId,

  finishVerbPreExecute({ pending }, shouldExecute, strParam) {
    pending.verdict = {
      shouldExecute: shouldExecute === null ? undefined : truth(shouldExecute),
      strParam: strParam === null ? undefined : text(strParam),
    };
  },
  cancelVerbExecute: ({ pending }) => void (pending.isCancelled = true),

  chooseFish({ board, catalogue }) {
    const fish = catalogue.playset.names.fish ?? [];
    return fish[Math.floor(chanceOf(`${board.seed} fish ${board.ordersGiven}`) * fish.length)] ?? '';
  },
};
