import { useState } from 'react';
import type { Answer } from '../../app/play/match/commands.ts';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import type { Forecast } from '../../app/play/players/live/forecast.ts';
import { type Tile, isSameTile, unitAt } from '../../app/pure/tiles.ts';
import type { Piece, Pieces } from '../../app/workbench/playtest/pieces.ts';
import { call } from '../api/client.ts';
import { motionOf } from '../board/motion.ts';
import { labelAmong } from '../board/piece-names.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { levelInTurn } from './seats.ts';
import { type Order, commandOf } from './steps.ts';

/** An order that is being put together: first the move is chosen, then perhaps targets. */
type Draft = { at: Tile; moves: Tile[]; order?: undefined } | { order: Order; targets: Tile[]; forecasts: Forecast[] };

interface Orders {
  draft?: Draft;
  /** The tile was clicked. */
  choose: (tile: Tile) => Promise<void>;
  cancel: () => void;
}

/** The id stands at the side, unless it is all that tells two verbs apart. */
function verbItem(offered: Piece[], id: string): Omit<MenuItem, 'run'> {
  const verb = offered.find((other) => other.id === id);
  if (!verb || offered.some((other) => other !== verb && other.name === verb.name))
    return { title: labelAmong(offered, id) };
  return { title: verb.name, keys: verb.name.toLowerCase() === id ? undefined : id };
}

/** Takes the player through an order as the game does: unit, move, verb, and what the verb asks. */
export function useOrders(board: BoardView, pieces: Pieces, showMenu: (items: MenuItem[]) => Promise<void>): Orders {
  const { playtest } = useWorkspace();
  // It holds only for the board that it was begun on.
  const [begun, setBegun] = useState<{ board: BoardView; draft?: Draft }>();
  const draft = begun?.board === board ? begun.draft : undefined;
  const setDraft = (next: Draft | undefined): void => setBegun({ board, draft: next });

  const refuse = (text: string): void => playtest.remark([{ kind: 'refusal', text }]);
  const itemFor = (answer: Answer): Omit<MenuItem, 'run'> => {
    const passenger = board.units.find(({ id }) => id === answer);
    const piece = pieces.classes.find(({ id }) => id === (passenger?.unitClassId ?? answer));
    if (!piece) return { title: 'No more' };
    const label = labelAmong(pieces.classes, piece.id);
    return passenger
      ? { title: `${label}, unit ${passenger.id}`, keys: `${passenger.health} health` }
      : { title: label, keys: `${piece.cost} gold` };
  };

  /** The unit runs to where it will act, and waits there for its target. */
  const offerTargets = async (order: Order, targets: Tile[]): Promise<void> => {
    const { at, moveTo, verb, path, hasRun } = order;
    const forecasts = await playtest.ask((place) => call('forecasts', { ...place, at, moveTo, verb }));
    const [unit, { speed, cursor }] = [unitAt(board, at), playtest.store.getState()];
    const motion = unit && motionOf([{ type: 'order', unit, verb: 'wait', path, target: moveTo }], { speed, hasRun });
    playtest.store.setState({ motion, cursor: forecasts[0]?.target ?? cursor });
    setDraft({ order: { ...order, hasRun: true }, targets, forecasts });
  };

  const proceed = async (order: Order): Promise<void> => {
    const question = await playtest.ask((place) => call('nextQuestion', { ...place, order: commandOf(order) }));
    const targets = question?.options.filter((option) => typeof option === 'object') ?? [];
    // The draft stays until the new board comes, or the unit would jump back for a moment.
    if (playtest.store.getState().board !== board) return;
    if (!question) await playtest.enter(commandOf(order), order.hasRun);
    if (targets.length > 0) return offerTargets(order, targets);
    setDraft(undefined);
    if (!question) return;
    if (question.options.length === 0)
      refuse(`${labelAmong(pieces.verbs, order.verb)} has nothing to choose from here.`);
    else await showMenu(question.options.map((option) => ({ ...itemFor(option), run: () => answer(order, option) })));
  };
  const answer = (order: Order, given: Answer): Promise<void> =>
    proceed({ ...order, answers: [...order.answers, given] });

  const offerVerbs = async (at: Tile, moveTo: Tile): Promise<void> => {
    const { verbs, log, path = [] } = await playtest.ask((place) => call('unitMenu', { ...place, at, moveTo }));
    playtest.remark(log);
    if (verbs.length === 0 && log.length === 0)
      refuse('It can do nothing there. It may need more gold, or a free tile beside it.');
    const items = verbs.map((verb) => ({
      ...verbItem(
        pieces.verbs.filter(({ id }) => verbs.includes(id)),
        verb,
      ),
      run: () => proceed({ at, moveTo, verb, answers: [], path }),
    }));
    if (items.length > 0) await showMenu(items);
  };

  const pickUp = async (at: Tile): Promise<void> => {
    setDraft(undefined);
    if (!unitAt(board, at)?.isReady || levelInTurn(playtest.store.getState())) return;
    const { moves } = await playtest.ask((place) => call('unitMenu', { ...place, at, moveTo: at }));
    if (moves.length > 1) setDraft({ at, moves });
    else await offerVerbs(at, at);
  };

  const cancel = (): void => {
    if (draft?.order) playtest.store.setState({ motion: undefined });
    setDraft(undefined);
  };

  const choose = async (tile: Tile): Promise<void> => {
    const isAmong = (tiles: Tile[]): boolean => tiles.some((other) => isSameTile(other, tile));
    if (draft?.order) await (isAmong(draft.targets) ? answer(draft.order, tile) : undefined);
    else await (draft && isAmong(draft.moves) ? offerVerbs(draft.at, tile) : pickUp(tile));
  };
  return { draft, choose, cancel };
}
