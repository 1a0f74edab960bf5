import type { Variable } from '../board/board.ts';
import { drawWeather } from '../board/weather.ts';
import { fields } from '../lua/values.ts';
import { EVENTS, GAME, type Match } from './match.ts';
import { runTriggers } from './moments.ts';
import { loseEffects } from './native/effects.ts';
import { beginTurn } from './turns.ts';

const NOTHING_SAVED = {
  mapFlags: [],
  mapCounters: [],
  campaignFlags: [],
  triggersFired: [],
  party: [],
  campaignCutscenes: [],
  creditsToPlay: '',
};

/** Gives the match a fresh Lua state, with what the triggers had saved. */
function startSession(match: Match, saved: object): void {
  const { board, host } = match;
  match.isApiReady = false;
  loseEffects(match);
  host.machine.call('open', match.id, host.computer);
  for (const module of ['halley/halley', GAME]) match.world('load', module);
  const { initialized, composed } = match.catalogue.playset;
  const leftOut = board.isWithoutModTriggers ? composed?.module : undefined;
  for (const module of initialized) if (module !== leftOut) match.call(module, 'init');
  match.isApiReady = true;
  match.call(GAME, 'setTurnInfo', board.turn, board.player);
  match.call(EVENTS, 'startSession', { ...NOTHING_SAVED, ...saved });
  match.world('watchTriggers');
}

export function startMatch(match: Match): void {
  const { board } = match;
  const saved = (variables: Variable[]): object[] => variables.map(({ id, value }) => ({ id, value }));
  drawWeather(match);
  const load = (): void =>
    startSession(match, {
      mapFlags: saved(board.flags),
      mapCounters: saved(board.counters),
      campaignFlags: saved(board.campaignFlags),
    });
  if (match.shortCuts) match.shortCuts.loadScripts(match, load);
  else load();
  runTriggers(match, 'startOfMatch');
  if (!board.isOver) beginTurn(match);
}

/** Saves the match and loads it. The board stays, and what scripts kept in their own variables is lost. */
export function reload(match: Match): void {
  const state = fields(match.call(EVENTS, 'getMatchState'));
  const saved = Object.keys(NOTHING_SAVED).flatMap((key) => (state[key] ? [[key, state[key]] as const] : []));
  match.log('play', 'The match is saved and loaded');
  startSession(match, Object.fromEntries(saved));
  match.refresh();
}
