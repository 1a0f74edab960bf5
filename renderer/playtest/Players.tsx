import type { ReactNode } from 'react';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { listOf } from '../../app/pure/wording.ts';
import { colourOfArmy } from '../board/tokens.ts';
import { Button } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { NumberInput } from './NumberInput.tsx';
import { step } from './lua.ts';

/** Whose turn it is, and each player's gold. */
export function Players({ board: { turn, player, players, weather, isOver } }: { board: BoardView }): ReactNode {
  const { playtest } = useWorkspace();
  const playerName = (id: number): string => playerLabel(id, players);
  const winners = players.flatMap(({ outcome }, id) => (outcome === 'won' ? playerName(id) : []));
  return (
    <div className="toolbar players">
      <strong role="status" title={`Weather: ${weather}`}>
        {isOver ? `${listOf(winners) || 'Nobody'} won` : `Turn ${turn}, ${playerName(player)}`}
      </strong>
      <div className="row grow">
        <span className="muted">Gold</span>
        {players.map(({ gold, colour }, id) => (
          <NumberInput
            key={id}
            label={`Gold of ${playerName(id)}`}
            caption={
              <span className="army" title={`Gold of ${playerName(id)}`} style={{ background: colourOfArmy(colour) }}>
                {id + 1}
              </span>
            }
            value={gold}
            onChange={(amount) => playtest.enter(step('setGold', id, amount))}
          />
        ))}
      </div>
      <Button disabled={isOver} title="Or press E on the board" onClick={() => playtest.enter(step('endTurn'))}>
        End turn
      </Button>
    </div>
  );
}
