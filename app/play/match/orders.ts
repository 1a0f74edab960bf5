import type { Tile } from '../../pure/tiles.ts';
import { listOf, quote, withArticle } from '../../pure/wording.ts';
import { type Unit, copyStance } from '../board/board.ts';
import { eventUnit } from '../board/events.ts';
import { cutShort, moveTo } from '../board/movement.ts';
import { tileName, tileOf } from '../board/tiles.ts';
import { unitName } from '../board/units.ts';
import { truth } from '../lua/values.ts';
import { AMBUSHED } from '../playset/catalogue.ts';
import type { Verb } from '../playset/entries.ts';
import { Refusal, known } from '../playset/refusal.ts';
import { isOffered, whyCannotAct } from './choices.ts';
import { finish } from './frames.ts';
import type { Intent, Match, Order } from './match.ts';
import { concludeAction } from './moments.ts';
import { tellingChanges } from './verb-changes.ts';

export function verbOf({ catalogue }: Match, unit: Unit, id: string): Verb {
  const unitClass = catalogue.classOf(unit);
  const verbs = catalogue.verbsOf(unitClass);
  const verb = verbs.find((other) => other.id === (id === 'attack' ? unitClass.attackVerb : id));
  if (verb) return verb;
  known(catalogue.verbs, 'verb', id, catalogue.playset.named.verb);
  const name = catalogue.nameOf('unitClass', unitClass.id);
  throw new Refusal(
    `${unitClass.isCommander ? name : withArticle(name)} has no verb ${quote(id)}; it has ${listOf(verbs.map((other) => other.id)) || 'none'}`,
  );
}

function whyNotOffered(match: Match, { unit, verb, move }: Intent): string {
  const holds = (name: string): boolean => truth(match.world('holdsForUnit', verb.script, name, unit.id, move.end));
  if (!holds('canExecuteAnywhere')) return 'its canExecuteAnywhere says no, as for want of gold or groove';
  return holds('canExecuteAt') ? 'it has no target there' : 'its canExecuteAt says no';
}

/** Refuses, with the reason, all that a player could not do. */
export function intentOf(match: Match, unit: Unit, verbId: string, destination?: Tile): Intent {
  const reason = whyCannotAct(match, unit);
  if (reason) throw new Refusal(reason);
  const verb = verbOf(match, unit, verbId);
  const move = moveTo(match, unit, destination);
  if (!move) throw new Refusal(`${unitName(match, unit)} cannot reach ${tileName(destination ?? unit.pos)}`);
  const intent = { unit, verb, move };
  if (!isOffered(match, unit, verb, move.end))
    throw new Refusal(
      `${unitName(match, unit)} cannot use ${match.catalogue.nameOf('verb', verb.id)} at ${tileName(move.end)}: ${whyNotOffered(match, intent)}`,
    );
  return intent;
}

function ambushed(match: Match, order: Order): Order {
  const [move, verb] = [cutShort(match, order.unit, order.move), match.catalogue.verbs.get(AMBUSHED)];
  return move && verb ? { unit: order.unit, verb, move, target: tileOf(move.end), strParam: '' } : order;
}

/** Moves the unit, and lets its verb do what it does. Fights and deaths come after. */
export function runVerb(match: Match, order: Order): void {
  const { unit, verb, move, target, strParam } = order;
  const shortCut = match.shortCuts?.verb(match, unit, verb);
  unit.pos = copyStance(move.end);
  match.pending.actor = { unitId: unit.id, script: verb.script, end: move.end };
  tellingChanges(match, () => {
    if (shortCut) shortCut.execute(match, order);
    else finish(match, match.callMethod(verb.script, 'executeEntry', unit.id, target, strParam, move.path));
  });
  match.pending.actor = undefined;
}

/** The part of an order that every player's computer runs. */
export function executeOrder(match: Match, given: Order): void {
  const order = ambushed(match, given);
  const { unit, verb, move, target } = order;
  match.emit({ type: 'order', unit: eventUnit(unit), verb: verb.id, path: move.path, target });
  match.host.executes(verb, given);
  match.board.ordersGiven++;
  runVerb(match, order);
  concludeAction(match);
}
