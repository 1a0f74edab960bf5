import { type Tile, isSameTile, unitAt } from '../../pure/tiles.ts';
import { quote } from '../../pure/wording.ts';
import type { Unit } from '../board/board.ts';
import { moveTo } from '../board/movement.ts';
import { tileName, tileOf } from '../board/tiles.ts';
import { costOf } from '../board/units.ts';
import { Refusal } from '../playset/refusal.ts';
import { RECRUIT, UNLOAD, canAct, canExecute, firstChoices, targetsOf } from './choices.ts';
import { COMBAT } from './clashes.ts';
import type { OrderCommand } from './commands.ts';
import { checkFog } from './fog-checks.ts';
import { finish } from './frames.ts';
import type { Intent, Match, Order } from './match.ts';
import type { Prompt } from './native/context.ts';
import { verbOf } from './orders.ts';
import type { Chooser } from './questions.ts';

// The part of an order that happens on its player's computer alone.

const STOP_UNLOADING = 'wait';

function recruitsOffered({ board, catalogue }: Match, menu: Prompt & { type: 'recruit' }): string[] {
  const { gold = 0, bannedRecruits = [] } = board.players[menu.playerId] ?? {};
  return menu.classes.filter((id) => {
    const unitClass = catalogue.classes.get(id);
    const cost = unitClass ? costOf(board, unitClass) : Infinity;
    return cost * menu.costMultiplier <= gold && (!bannedRecruits.includes(id) || menu.unbannable.includes(id));
  });
}

class Preparation {
  strParam = '';

  constructor(
    private readonly match: Match,
    private readonly intent: Intent,
    private readonly choose: Chooser,
  ) {}

  /** Absent if the player cancels. */
  askTarget(isChecked = false): Tile | undefined {
    const { match, strParam } = this;
    const { unit, verb, move } = this.intent;
    checkFog(match, { unit, verb, end: move.end, strParam });
    const offered = targetsOf(match, unit, verb, move.end, strParam);
    const options = isChecked
      ? offered.filter((tile) => canExecute(match, unit, verb, move.end, tile, strParam))
      : offered;
    const target = this.choose({ type: 'target', options });
    if (typeof target !== 'object') return undefined;
    this.preview(target);
    return target;
  }

  answerPrompt(): void {
    const { pending } = this.match;
    const { prompt } = pending;
    if (prompt?.type === 'target') pending.selectedTarget = this.askTarget();
    if (prompt?.type === 'recruit') {
      const chosen = this.choose({ type: 'recruit', options: recruitsOffered(this.match, prompt) });
      pending.recruitedClass = typeof chosen === 'string' ? chosen : undefined;
    }
    if (prompt?.type === 'unload') {
      const aboard = this.intent.unit.loadedUnits.filter((id) => !prompt.unloaded.includes(id));
      const chosen = this.choose({ type: 'unload', options: [...aboard, STOP_UNLOADING] });
      const isPassenger = typeof chosen === 'number';
      if (isPassenger) this.strParam = String(chosen);
      pending.unloadChoice = isPassenger
        ? { verb: UNLOAD, unitId: chosen }
        : { verb: chosen ? STOP_UNLOADING : 'cancel', unitId: -1 };
    }
    pending.prompt = undefined;
  }

  /** What the game asks while the cursor is over a target. */
  private preview(target: Tile): void {
    const { match } = this;
    const { unit, verb, move } = this.intent;
    const { board, catalogue } = match;

    if (verb.showsSplash || match.definitionOf(verb.script, 'getSplashTargets'))
      match.callMethod(verb.script, 'getSplashTargets', target, move.end);
    const defender = unitAt(board, target);
    if (defender && verb.id === catalogue.classOf(unit).attackVerb)
      for (const outlook of ['simulationOptimistic', 'simulationPessimistic'])
        match.callMethod(COMBAT, 'solveCombat', unit.id, defender.id, move.path, outlook);
  }
}

/** Asks the player all that a verb wants to know. Absent if the player or the verb calls it off. */
export function prepareOrder(match: Match, intent: Intent, choose: Chooser): Order | undefined {
  const { unit, verb, move } = intent;
  const { pending } = match;
  const preparation = new Preparation(match, intent, choose);
  const options = firstChoices(match, unit, verb, move.end);
  if (options) {
    const chosen = choose({ type: verb.id === UNLOAD ? 'unload' : 'recruit', options });
    if (chosen === false || typeof chosen === 'object') return undefined;
    preparation.strParam = String(chosen);
  }
  const { strParam } = preparation;
  const target = verb.isTargeted ? preparation.askTarget(true) : tileOf(move.end);
  if (!target) return undefined;
  if (verb.hasCost) match.callMethod(verb.script, 'getCostAtEntry', unit.id, move.end, target);

  Object.assign(pending, { selectedTarget: undefined, verdict: undefined, isCancelled: false });
  const isUnderWay = match.callMethod(verb.script, 'preExecuteEntry', unit.id, target, strParam, move.end);
  finish(match, isUnderWay, () => preparation.answerPrompt());
  // People recruit in a published mod whose `preExecute` gives nil for that.
  const { shouldExecute = verb.id === RECRUIT } = pending.verdict ?? {};
  if (!pending.verdict || !shouldExecute || pending.isCancelled) return undefined;
  return { unit, verb, move, target: pending.selectedTarget ?? target, strParam: pending.verdict.strParam ?? strParam };
}

/** An AI opens no menus, and its verb's `preExecute` does not run. */
export function prepareAiOrder(match: Match, intent: Intent, aim: Tile | undefined, strParam: string): Order {
  const { unit, verb, move } = intent;
  const target = aim ?? tileOf(move.end);
  if (!canExecute(match, unit, verb, move.end, verb.isTargeted ? target : undefined, strParam))
    throw new Refusal(`${verb.id} does not take ${tileName(target)} with the strParam ${quote(strParam)}`);
  return { unit, verb, move, target, strParam };
}

/** Absent unless the order is whole and legal, and its verb has a short cut. */
export function prepareByShortCut(match: Match, unit: Unit, command: OrderCommand): Order | undefined {
  const verb = match.shortCuts && canAct(match, unit) ? verbOf(match, unit, command.verb) : undefined;
  const shortCut = verb && match.shortCuts?.verb(match, unit, verb);
  const move = shortCut && moveTo(match, unit, command.moveTo);
  if (!move) return undefined;
  const { target = tileOf(move.end), answers: [strParam = command.strParam ?? ''] = [] } = command;
  if (typeof strParam !== 'string' || (verb.id === RECRUIT) === (strParam === '')) return undefined;
  const isLegal = verb.isTargeted
    ? shortCut.targets(match, unit, move.end, strParam).some((tile) => isSameTile(tile, target))
    : !command.target;
  return isLegal ? { unit, verb, move, target, strParam } : undefined;
}
