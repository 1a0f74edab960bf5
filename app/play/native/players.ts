import { playerLabel } from '../../pure/players.ts';
import { areAllies, declareWinner, eliminate, playersInTurn, teamOf } from '../board/players.ts';
import { text, truth, whole } from '../lua/values.ts';
import { chanceOf } from '../random.ts';
import { amount, classNamed } from './arguments.ts';
import type { Natives, Scene } from './scene.ts';

/** The scripts keep some old behaviour for matches of version 200000. */
const NETWORK_VERSION = '200100';
const MOST_STARS = 3;

function tellingLosers({ board, log }: Scene, decide: () => void): void {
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

  setMoney(scene, id, gold) {
    const player = scene.board.players[amount(scene, 'the player whose gold is set', id)];
    if (player) player.gold = amount(scene, 'an amount of gold', gold);
  },

  canPlayerRecruit(scene, id, name) {
    const unitClass = classNamed(scene, name);
    return unitClass !== undefined && !scene.board.players[whole(id)]?.bannedRecruits.includes(unitClass.id);
  },

  getNumberOfOpponents: ({ board }, id) =>
    playersInTurn(board).filter((other) => !areAllies(board, other, whole(id))).length,
  isPlayerVictorious: ({ board }, id) => board.players[whole(id)]?.outcome === 'won',
  giveVictory: (scene, id) => tellingLosers(scene, () => declareWinner(scene.board, whole(id))),
  eliminate: (scene, id) => tellingLosers(scene, () => eliminate(scene.board, whole(id))),

  // A match here belongs to no campaign, and has no turn limits for its stars.
  getNumberOfStars: () => 0,
  getNumberOfStarsAfterVictory: () => MOST_STARS,
};
