import { playerLabel } from '../../../pure/players.ts';
import type { Battle, Unit } from '../../board/board.ts';
import { costOf, recruitsOf } from '../../board/units.ts';
import { RECRUIT } from '../../match/choices.ts';
import type { OrderCommand } from '../../match/commands.ts';

/** All that a building may recruit in this match, whether or not its owner can pay. */
export function recruitsListed(battle: Battle, unit: Unit): string[] {
  const { board, catalogue } = battle;
  const { bannedRecruits = [] } = board.players[unit.playerId] ?? {};
  const recruits = catalogue.verbsOf(catalogue.classOf(unit)).some(({ id }) => id === RECRUIT);
  return recruits ? recruitsOf(battle, unit).filter((id) => !bannedRecruits.includes(id)) : [];
}

/** Says so if an order recruits what its player cannot pay for. The scripts only leave such a unit out of their menu. */
export function lackOfGold({ board, catalogue }: Battle, order: OrderCommand): string | undefined {
  const chosen = order.strParam ?? order.answers?.[0];
  const wanted = order.verb === RECRUIT && typeof chosen === 'string' && catalogue.classes.get(chosen);
  const { gold = 0 } = board.players[board.player] ?? {};
  if (!wanted || costOf(board, wanted) <= gold) return undefined;
  const [name, player] = [catalogue.nameOf('unitClass', wanted.id), playerLabel(board.player, board.players)];
  return `${name} costs ${costOf(board, wanted)} gold, and ${player} has ${gold}`;
}
