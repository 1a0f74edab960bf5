import { playerLabel } from '../../../pure/players.ts';
import { chanceOf } from '../../../support/random.ts';
import { areAllies, declareWinner, eliminate, playersInTurn, teamOf } from '../../board/players.ts';
import { text, truth, whole } from '../../lua/values.ts';
import { amount, classNamed } from './arguments.ts';
import type { Natives, NativeContext } from './context.ts';

/** The scripts keep some old behaviour for matches of version 200000. */
const NETWORK_VERSION = '200100';
const MOST_STARS = 3;

function tellingLosers({ board, log }: NativeContext, decide: () => void): void {
  const before = board.players.map(({ outcome }) => outcome);
  decide();
  for (const [id, { outcome }] of board.players.entries())
    if (outcome === 'lost' && before[id] !== 'lost') log('play', `${playerLabel(id, board.players)} loses`);
}

export const playerNatives: Natives = {
  isApiReady: ({ isApiReady }) => isApiReady,
  getNetworkVersion: () => NETWORK_VERSION,
  getOrderId: ({ board }) => board.ordersGiven,
  isRNGEnabled: ({ board }) => board.luck,
  pseudoRandomFromString: ({ board }, seed) => chanceOf(`${board.seed} ${text(seed)}`),
  setMatchSeed: ({ board }, seed) => void (board.seed = whole(seed)),

  getNumPlayers: ({ board }, independentOnly) =>
    board.players.filter(({ childOf }) => !truth(independentOnly) || childOf < 0).length,
  getPlayerTeam: ({ board }, id) => teamOf(board, whole(id)),
  getPlayerChildOf: ({ board }, id) => board.players[whole(id)]?.childOf ?? -1,
  isHuman: ({ board }, id) => board.players[whole(id)]?.isHuman ?? false,
  isLocalPlayer: ({ board, localPlayer }, id) =>
    localPlayer === undefined ? (board.players[whole(id)]?.isHuman ?? false) : localPlayer === id,

  setPlayerTeam({ board }, id, team) {
    const player = board.players[whole(id)];
    if (player) player.team = whole(team);
  },

  getMoney: ({ board }, id) => board.players[whole(id)]?.gold ?? 0,

  setMoney(context, id, gold) {
    const player = context.board.players[amount(context, 'the player whose gold is set', id)];
    if (player) player.gold = amount(context, 'an amount of gold', gold);
  },

  canPlayerRecruit(context, id, name) {
    const unitClass = classNamed(context, name);
    return unitClass !== undefined && !context.board.players[whole(id)]?.bannedRecruits.includes(unitClass.id);
  },

  getNumberOfOpponents: ({ board }, id) =>
    playersInTurn(board).filter((other) => !areAllies(board, other, whole(id))).length,
  isPlayerVictorious: ({ board }, id) => board.players[whole(id)]?.outcome === 'won',
  giveVictory: (context, id) => tellingLosers(context, () => declareWinner(context.board, whole(id))),
  eliminate: (context, id) => tellingLosers(context, () => eliminate(context.board, whole(id))),

  // A match here belongs to no campaign, and has no turn limits for its stars.
  getNumberOfStars: () => 0,
  getNumberOfStarsAfterVictory: () => MOST_STARS,
};
