import { RotateCcw, Trophy } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { colourOfArmy } from '../board/tokens.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { endingOf, firstBrokenStep, otherPrices } from './story.ts';

/** What must not be missed about a match: what it replays, a step that no longer works, and its end. */
export function Headlines({ board, pieces }: { board: BoardView; pieces: Pieces }): ReactNode {
  const { playtest } = useWorkspace();
  const { title, isReplay, played, count } = useStore(playtest.store);
  const prices = otherPrices(board, pieces);
  const broken = firstBrokenStep(played, pieces);
  const last = played.findLast(({ events }) => events.some(({ type }) => type === 'end'));
  const ending = board.isOver ? endingOf(board, last?.events ?? [], pieces) : undefined;
  const winner = board.players.find(({ outcome }) => outcome === 'won');
  return (
    <div className="headlines" role="status">
      {(isReplay || prices.length > 0) && (
        <p className="prose">
          <strong>{isReplay ? `Replay: ${title}` : title}</strong> <span className="muted">{prices.join(' ')}</span>
        </p>
      )}
      {broken && (
        <Notice severity="warning" message={broken.message} hint={broken.hint}>
          {count >= broken.number && broken.number > 1 && (
            <Button onClick={() => playtest.rewindTo(broken.number - 1)}>Rewind to before it</Button>
          )}
        </Notice>
      )}
      {ending && (
        <div className="row ending" style={{ color: colourOfArmy(winner?.colour) }}>
          <Trophy />
          <p className="grow prose">
            <strong>{ending.result}</strong>
            {ending.reason}
          </p>
          <Button variant="primary" icon={RotateCcw} onClick={() => playtest.playAgain()}>
            {isReplay ? 'Watch again' : 'Play again'}
          </Button>
        </div>
      )}
    </div>
  );
}
