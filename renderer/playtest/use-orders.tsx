import { useState } from 'react';
import type { Answer } from '../../app/play/match/commands.ts';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import type { Forecast } from '../../app/play/players/live/forecast.ts';
import { type Tile, isSameTile, unitAt } from '../../app/pure/tiles.ts';
import type { Piece, Pieces } from '../../app/workbench/playtest/pieces.ts';
import { call } from '../api/client.ts';
import { UnitPicture } from '../board/UnitPicture.tsx';
import { motionOf } from '../board/motion.ts';
import { labelAmong, nameAmong } from '../board/piece-names.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import { WorkspaceContext, useWorkspace } from '../workspace/hooks.ts';
import { levelInTurn } from './seats.ts';
import { type Order, commandOf } from './steps.ts';

/** An order that is being put together: first the move is chosen, then the verb, then perhaps targets. */
type Draft = { at: Tile; moves: Tile[]; order?: undefined } | { order: Order; targets: Tile[]; forecasts: Forecast[] };

interface Orders {
  draft?: Draft;
  /** The tile was clicked. */
  choose: (tile: Tile) => Promise<void>;
  cancel: () => void;
}

const RECRUIT = 'recruit';

/** The id stands at the side, unless it is all that tells two verbs apart. */
function verbItem(offered: Piece[], id: string): Omit<MenuItem, 'run'> {
  const verb = offered.find((other) => other.id === id);
  if (!verb || offered.some((other) => other !== verb && other.name === verb.name))
    return { title: labelAmong(offered, id) };
  return { title: verb.name, keys: verb.name.toLowerCase() === id ? undefined : id };
}

/** Takes the player through an order as the game does: unit, move, verb, and what the verb asks. */
export function useOrders(board: BoardView, pieces: Pieces, showMenu: (items: MenuItem[]) => Promise<void>): Orders {
  const workspace = useWorkspace();
  const { playtest } = workspace;
  // It holds only for the board that it was begun on.
  const [begun, setBegun] = useState<{ board: BoardView; draft?: Draft }>();
  const draft = begun?.board === board ? begun.draft : undefined;
  const setDraft = (next: Draft | undefined): void => setBegun({ board, draft: next });

  const refuse = (text: string): void => playtest.remark([{ kind: 'refusal', text }]);
  const { colour: army = 'neutral', gold = 0 } = board.players[board.player] ?? {};
  const itemFor = (answer: Answer, isOffered: boolean): Omit<MenuItem, 'run'> => {
    const passenger = board.units.find(({ id }) => id === answer);
    const piece = pieces.classes.find(({ id }) => id === (passenger?.unitClassId ?? answer));
    if (!piece) return { title: 'No more' };
    const title = nameAmong(pieces.classes, piece.id);
    // Menus are drawn outside the mod's window.
    const picture = (
      <WorkspaceContext value={workspace}>
        <UnitPicture piece={piece} army={army} />
      </WorkspaceContext>
    );
    if (passenger) return { title: `${title}, unit ${passenger.id}`, picture, keys: `${passenger.health} health` };
    const cost = board.prices?.[piece.id] ?? piece.cost;
    const obstacle = cost > gold ? `, you have ${gold}` : ', not possible here';
    return { title, picture, keys: `${cost} gold${isOffered ? '' : obstacle}`, isDisabled: !isOffered };
  };

  const goBackTo = (earlier: Draft | undefined): void => {
    if (draft) playtest.store.setState({ motion: undefined });
    setDraft(earlier);
  };

  /** If nothing is chosen, the unit is back where it stood. */
  const offer = async (items: MenuItem[]): Promise<void> => {
    const chosen: MenuItem[] = [];
    await showMenu(items.map((item) => ({ ...item, run: () => chosen.push(item) })));
    if (chosen[0]) await chosen[0].run();
    else goBackTo(draft?.order ? undefined : draft);
  };

  /** A building also lists what it cannot recruit just now, so that no unit seems to be missing. */
  const offerAnswers = (order: Order, options: Answer[]): Promise<void> => {
    const listed = order.verb === RECRUIT && order.answers.length === 0 ? (order.recruits ?? []) : [];
    return offer(
      [...new Set([...listed, ...options])].map((option) => ({
        ...itemFor(option, options.includes(option)),
        run: () => answer(order, option),
      })),
    );
  };

  const offerTargets = async (order: Order, targets: Tile[]): Promise<void> => {
    const { at, moveTo, verb } = order;
    const forecasts = await playtest.ask((place) => call('forecasts', { ...place, at, moveTo, verb }));
    if (forecasts[0]) playtest.store.setState({ cursor: forecasts[0].target });
    setDraft({ order, targets, forecasts });
  };

  const proceed = async (order: Order): Promise<void> => {
    const question = await playtest.ask((place) => call('nextQuestion', { ...place, order: commandOf(order) }));
    const targets = question?.options.filter((option) => typeof option === 'object') ?? [];
    // The draft stays until the new board comes, or the unit would jump back for a moment.
    if (playtest.store.getState().board !== board) return;
    if (targets.length > 0) return offerTargets(order, targets);
    if (question?.options.length) return offerAnswers(order, question.options);
    if (question) refuse(`${labelAmong(pieces.verbs, order.verb)} has nothing to choose from here.`);
    else await playtest.enter(commandOf(order), true);
    setDraft(undefined);
  };
  const answer = (order: Order, given: Answer): Promise<void> =>
    proceed({ ...order, answers: [...order.answers, given] });

  /** The unit runs to where it will act, and waits there. */
  const offerVerbs = async (at: Tile, moveTo: Tile): Promise<void> => {
    const menu = await playtest.ask((place) => call('unitMenu', { ...place, at, moveTo }));
    const { verbs, log, path = [], recruits = [] } = menu;
    const order: Order = { at, moveTo, verb: RECRUIT, answers: [], path, recruits };
    const onlyRecruits = recruits.length > 0 && log.length === 0 && verbs.every((verb) => verb === RECRUIT);
    playtest.remark(log);
    if (verbs.length === 0 && !onlyRecruits) {
      if (log.length === 0) refuse('It can do nothing there. It may need more gold, or a free tile beside it.');
      return;
    }
    const [unit, { speed }] = [unitAt(board, at), playtest.store.getState()];
    const motion = unit && motionOf([{ type: 'order', unit, verb: 'wait', path, target: moveTo }], { speed });
    playtest.store.setState({ motion });
    setDraft({ order, targets: [], forecasts: [] });
    if (onlyRecruits) return verbs.length > 0 ? proceed(order) : offerAnswers(order, []);
    const offered = pieces.verbs.filter(({ id }) => verbs.includes(id));
    await offer(verbs.map((verb) => ({ ...verbItem(offered, verb), run: () => proceed({ ...order, verb }) })));
  };

  const pickUp = async (at: Tile): Promise<void> => {
    setDraft(undefined);
    if (!unitAt(board, at)?.isReady || levelInTurn(playtest.store.getState())) return;
    playtest.playback.pause();
    const { moves } = await playtest.ask((place) => call('unitMenu', { ...place, at, moveTo: at }));
    if (moves.length > 1) setDraft({ at, moves });
    else await offerVerbs(at, at);
  };

  const choose = async (tile: Tile): Promise<void> => {
    const isAmong = (tiles: Tile[]): boolean => tiles.some((other) => isSameTile(other, tile));
    if (draft?.order && isAmong(draft.targets)) await answer(draft.order, tile);
    else if (draft?.order) refuse('That is no target. Choose a marked tile, or press Esc.');
    else if (draft && isAmong(draft.moves)) await offerVerbs(draft.at, tile);
    else {
      if (draft && !unitAt(board, tile)?.isReady)
        refuse('It cannot move there. To attack, first choose where it stands.');
      await pickUp(tile);
    }
  };
  return { draft, choose, cancel: () => goBackTo(undefined) };
}
