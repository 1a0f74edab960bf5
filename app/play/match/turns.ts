import { sumOf } from '../../pure/collections.ts';
import type { Board, Unit } from '../board/board.ts';
import { leaderOf, playersInTurn } from '../board/players.ts';
import { chargeGroove } from '../board/units.ts';
import { drawWeather } from '../board/weather.ts';
import { Refusal } from '../playset/refusal.ts';
import type { Match } from './match.ts';
import { runTriggers, settle } from './moments.ts';

export function requireUnfinished({ isOver }: Board): void {
  if (isOver) throw new Refusal('the match is over');
}

function unitsInTurn(board: Board): Unit[] {
  return board.units.filter(({ playerId }) => leaderOf(board, playerId) === board.player);
}

function payIncome({ board, catalogue }: Match): void {
  const inTurn = unitsInTurn(board);
  board.income = board.players.map((_, id) => {
    const owned = inTurn.filter(({ playerId }) => playerId === id);
    return Math.round(sumOf(owned, (unit) => catalogue.classOf(unit).income) * board.incomeMultiplier);
  });
  for (const [id, player] of board.players.entries()) player.gold += board.income[id] ?? 0;
}

export function beginTurn(match: Match): void {
  const { board, catalogue } = match;
  match.emit({ type: 'turn', turn: board.turn, player: board.player });
  match.tellTurn();
  payIncome(match);
  for (const unit of unitsInTurn(board)) {
    const { regeneration, maxHealth } = catalogue.classOf(unit);
    if (regeneration !== 0) unit.health = Math.max(Math.min(unit.health + regeneration, maxHealth), 0);
  }
  settle(match);
  runTriggers(match, 'startOfTurn');
}

export function endTurn(match: Match): void {
  const { board } = match;
  requireUnfinished(board);
  board.ordersGiven++;
  runTriggers(match, 'endOfTurn');
  if (board.isOver) return;
  for (const unit of unitsInTurn(board)) chargeGroove(match, unit, 'endOfTurn');
  for (const unit of board.units) unit.hadTurn = false;
  const players = playersInTurn(board);
  const next = players.find((id) => id > board.player);
  board.player = next ?? players[0] ?? 0;
  if (next === undefined) {
    board.turn++;
    drawWeather(match);
  }
  beginTurn(match);
}
