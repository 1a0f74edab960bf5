import { sumOf } from '../../../pure/collections.ts';
import { type Tile, isSameTile, unitAt } from '../../../pure/tiles.ts';
import type { Random } from '../../../support/random.ts';
import type { Unit } from '../../board/board.ts';
import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { moveTo } from '../../board/movement.ts';
import { distance } from '../../board/tiles.ts';
import { unitById } from '../../board/units.ts';
import { truth } from '../../lua/values.ts';
import { bestAiOrders } from '../../match/ai.ts';
import type { OrderCommand } from '../../match/commands.ts';
import { legalOrders, orderFrom } from '../../match/legal-orders.ts';
import type { Match } from '../../match/match.ts';
import type { Verb } from '../../playset/entries.ts';
import { type Appraisal, VICTORY } from './appraisal.ts';
import { type Controls, applyIfLegal, giveAnswering } from './controls.ts';
import type { EFFORTS } from './efforts.ts';
import type { Viewpoint } from './viewpoint.ts';

// Grooves, spells and all of a mod's verbs. Only their scripts know what they do.

export interface VerbOption {
  order: OrderCommand;
  /** In gold, less the risk of where the unit ends. */
  gain: number;
  /** Whether its script failed when it was tried out. */
  hasFailed?: boolean;
}

/** What is needed to judge a verb in one position. */
export interface Outlook {
  position: Position;
  appraisal: Appraisal;
  /** What the unit is expected to lose if it ends its turn there. */
  riskAt: (cell: Cell) => number;
  viewpoint: Viewpoint;
  most: (typeof EFFORTS)[keyof typeof EFFORTS]['verbs'];
  random: Random;
}

/** The game's verbs score a unit of 400 gold as 2. */
const GOLD_OF_A_POINT = 200;
/** Gold in hand does not fight. */
const WORTH_OF_GOLD = 0.7;
/** Of a unit's value, while it can still act. Some verbs let one act again. */
const WORTH_OF_AN_ORDER = 0.25;
/** Of a verb that changes something whose worth we cannot tell, such as a unit's state. */
const GAIN_OF_A_CHANGE = 15;

/** Whether its script offers orders to an AI, and scores them. */
export function advisesAi({ match }: Controls, verb: Verb): boolean {
  return match.catalogue.playset.scripts.get(verb.script)?.text.includes('generateOrders') ?? false;
}

/** Cells from which a verb is likely to be of use: safe ones, among other units. */
function promisingCells({ position, riskAt, random }: Outlook, piece: Piece): Cell[] {
  const others = position.pieces.filter(
    (other) => other !== piece && other.cell.stepsTo(piece.cell) <= piece.stats.moveRange + 3,
  );
  const appeal = (cell: Cell): number =>
    sumOf(others, (other) => {
      const interest = other.team !== piece.team || other.health < other.stats.unitClass.maxHealth ? 60 : 10;
      return interest / cell.stepsTo(other.cell) ** 2;
    }) -
    riskAt(cell) +
    random.next() * 20;
  const stops = position.stopsOf(piece).map((cell) => ({ cell, appeal: appeal(cell) }));
  return stops.sort((a, b) => b.appeal - a.appeal).map(({ cell }) => cell);
}

/** As the verb's own `getScore` sees them, the best first. */
export function advisedOptions(
  { match }: Controls,
  outlook: Outlook,
  piece: Piece,
  verb: Verb,
  mayMove = true,
): (VerbOption & { isAdvised: boolean })[] {
  const unit = unitById(match.board, piece.id);
  if (!unit) return [];
  const advised = bestAiOrders(
    match,
    unit,
    verb,
    mayMove ? promisingCells(outlook, piece) : [piece.cell],
    outlook.most.scored,
  );
  const options = advised.map(({ moveTo: end, endsAt, target, strParam, score }) => {
    const cell = outlook.position.ground.cellAt(endsAt) ?? piece.cell;
    const order = orderFrom(unit.pos, verb.id, end, { target, strParam });
    return { order, gain: score * GOLD_OF_A_POINT - outlook.riskAt(cell), isAdvised: score > 0 };
  });
  return options.filter(({ gain }) => !Number.isNaN(gain)).sort((a, b) => b.gain - a.gain);
}

function legalOrdersFrom(match: Match, unit: Unit, verb: Verb, places: readonly Cell[]): OrderCommand[] {
  return places.flatMap((cell) => {
    const move = moveTo(match, unit, cell);
    return move ? legalOrders(match, unit, verb, move.end) : [];
  });
}

/** Some legal orders, each for another target where there are several. */
export function sampleOrders({ match }: Controls, outlook: Outlook, piece: Piece, verb: Verb): OrderCommand[] {
  const { most, random } = outlook;
  const unit = unitById(match.board, piece.id);
  if (!unit || !truth(match.world('holdsForUnit', verb.script, 'canExecuteAnywhere', unit.id))) return [];
  const cells = [...new Set([piece.cell, ...promisingCells(outlook, piece).slice(0, most.scored)])];
  const legal = legalOrdersFrom(match, unit, verb, cells);
  const seen: Tile[] = [];
  const rank = ({ target }: OrderCommand): number => {
    const other = target && unitAt(match.board, target);
    const repeats = target ? seen.filter((tile) => isSameTile(tile, target)).length : 0;
    if (target) seen.push(target);
    const isVital = other && outlook.appraisal.roleOf(outlook.position.table.of(other.unitClassId)).isVital;
    return repeats + (isVital ? 0 : other ? 0.2 : 0.7) + random.next() / 2;
  };
  const ranked = legal.map((order) => ({ order, rank: rank(order) }));
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most.tried)
    .map(({ order }) => order);
}

/** The legal orders whose targets are nearest to a cell, from the places that are nearest to it. */
export function ordersAimedAt(
  { match }: Controls,
  { position, most }: Outlook,
  piece: Piece,
  verb: Verb,
  aim: Cell,
): OrderCommand[] {
  const unit = most.aimed > 0 ? unitById(match.board, piece.id) : undefined;
  if (!unit) return [];
  const places = position.stopsOf(piece).sort((a, b) => a.stepsTo(aim) - b.stepsTo(aim));
  const orders = legalOrdersFrom(match, unit, verb, places.slice(0, most.aimed));
  const away = ({ target, moveTo: end }: OrderCommand): number => distance(target ?? end ?? piece.cell, aim);
  return orders.sort((a, b) => away(a) - away(b)).slice(0, most.aimed);
}

function standingOf({ appraisal }: Outlook, { pieces, gold }: Position, { team, player }: Piece): number {
  const material = sumOf(
    pieces,
    (piece) => appraisal.worth(piece, piece.health) * (piece.team === team ? 1 : piece.player < 0 ? 0 : -1),
  );
  const teamOfPlayer = (id: number): number | undefined =>
    id === player ? team : pieces.find((piece) => piece.player === id)?.team;
  const fresh = sumOf(pieces, (piece) =>
    piece.team === team && piece.isReady ? appraisal.roleOf(piece.stats).value * WORTH_OF_AN_ORDER : 0,
  );
  return (
    material +
    fresh +
    sumOf(gold.entries(), ([id, amount]) => (teamOfPlayer(id) === team ? amount : -amount) * WORTH_OF_GOLD)
  );
}

/** All of the units but where they stand and whether they have acted. */
const traitsOf = (units: readonly Unit[]): string =>
  JSON.stringify(
    units.map(({ state, damageTakenPercent, grooveCharge, unitClassId }) => [
      state,
      damageTakenPercent,
      grooveCharge,
      unitClassId,
    ]),
  );

/**
 * Plays an order, judges the board, and takes the order back. Absent if it is refused. `judge` may add to its gain.
 * One whose script fails is given a great gain, so that it is played and the modder hears of it.
 */
export function tryOut(
  controls: Controls,
  outlook: Outlook,
  piece: Piece,
  order: OrderCommand,
  judge: (after: Position) => number,
): VerbOption | undefined {
  const { sandbox, match } = controls;
  const { viewpoint, appraisal, random } = outlook;
  const [saved, traits] = [sandbox.save(), traitsOf(viewpoint.visibleUnits())];
  const before = standingOf(outlook, outlook.position, piece) - appraisal.roleOf(piece.stats).value * WORTH_OF_AN_ORDER;
  const gainNow = (): number => {
    const outcome = match.board.players[piece.player]?.outcome;
    if (outcome) return outcome === 'won' ? VICTORY : -VICTORY;
    const after = viewpoint.look();
    const end = after.pieces.find(({ id }) => id === piece.id)?.cell;
    const change = traitsOf(viewpoint.visibleUnits()) === traits ? 0 : GAIN_OF_A_CHANGE;
    return standingOf(outlook, after, piece) - before + change - (end ? outlook.riskAt(end) : 0) + judge(after);
  };
  let answered = order;
  const give: Controls['give'] = (command) => {
    if (command.type === 'order') answered = command;
    return applyIfLegal(sandbox, match, command) !== undefined;
  };
  const tried = sandbox.unobserved(() => {
    const isLegal = giveAnswering({ sandbox, match, give }, order, ({ options }) => random.pick(options) ?? false);
    return { gain: isLegal ? gainNow() : undefined };
  });
  sandbox.restore(saved);
  if (!tried) return { order: answered, gain: VICTORY / 2, hasFailed: true };
  return tried.gain === undefined ? undefined : { order: answered, gain: tried.gain };
}
