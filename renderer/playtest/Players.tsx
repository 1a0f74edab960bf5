import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { listOf } from '../../app/pure/wording.ts';
import { colourOfArmy } from '../board/tokens.ts';
import { Button } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { NumberInput } from './NumberInput.tsx';
import { SeatSelect, WHOSE_COMPUTER } from './SeatSelect.tsx';
import { computersOf, levelInTurn } from './seats.ts';

/** Whose turn it is, each player's gold, and who plays them. */
export function Players({ board }: { board: BoardView }): ReactNode {
  const { turn, player, players, weather, isOver, viewer } = board;
  const { playtest } = useWorkspace();
  const seats = useStore(playtest.store, (state) => state.seats);
  const isThinking = useStore(playtest.store, (state) => state.isThinking);
  const isReplay = useStore(playtest.store, (state) => state.isReplay);
  const playerName = (id: number): string => playerLabel(id, players);
  const winners = players.flatMap(({ outcome }, id) => (outcome === 'won' ? playerName(id) : []));
  return (
    <div className="toolbar players">
      <strong className="grow" role="status" title={`Weather: ${weather}`}>
        {isOver ? `${listOf(winners) || 'Nobody'} won` : `Turn ${turn}, ${playerName(player)}`}
      </strong>
      {isThinking && <span className="muted">Thinking…</span>}
      <Button
        disabled={isOver || levelInTurn({ seats, board }) !== undefined}
        title="Or press E on the board"
        onClick={() => {
          playtest.focusBoard();
          return playtest.endTurn();
        }}
      >
        End turn
      </Button>
      <div className="row">
        {players.map(({ gold, colour, team }, id) => (
          <div key={id} className="row player">
            <span className="army" title={playerName(id)} style={{ background: colourOfArmy(colour) }}>
              {id + 1}
            </span>
            <SeatSelect
              label={`Who plays ${playerName(id)}`}
              level={seats[id]}
              isRecorded={isReplay}
              onChange={(level) => playtest.playback.setSeat(id, level)}
            />
            {(viewer === undefined || players[viewer]?.team === team) && (
              <NumberInput
                label={`Gold of ${playerName(id)}`}
                caption={<span className="muted">Gold</span>}
                value={gold}
                onChange={(amount) => playtest.enter({ type: 'setGold', player: id, gold: amount })}
              />
            )}
          </div>
        ))}
      </div>
      {computersOf(seats).length > 0 && (
        <p className="muted">
          {WHOSE_COMPUTER} {viewer !== undefined && `You see only what ${playerName(viewer)} sees.`}
        </p>
      )}
    </div>
  );
}
