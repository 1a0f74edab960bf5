import type { ReactNode } from 'react';
import type { BoardView } from '../../app/play/table/board-view.ts';
import { playerName } from '../board/tiles.ts';
import { colourOfArmy } from '../board/tokens.ts';
import { Button } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { NumberInput } from './NumberInput.tsx';
import { step } from './lua.ts';

/** Whose turn it is, and each player's gold. */
export function Players({ board: { turn, player, players, weather, isOver } }: { board: BoardView }): ReactNode {
  const { playtest } = useWorkspace();
  const winners = players.flatMap(({ outcome }, id) => (outcome === 'won' ? playerName(id) : []));
  return (
    <div className="toolbar players">
      <strong role="status" title={`Weather: ${weather}`}>
        {isOver ? `${winners.join(' and ') || 'Nobody'} won` : `Turn ${turn}, ${playerName(player)}`}
      </strong>
      <div className="row grow">
        {players.map(({ gold, colour }, id) => (
          <NumberInput
            key={id}
            label={`Gold of ${playerName(id)}`}
            caption={
              <span className="army" title={`Gold of ${playerName(id)}`} style={{ background: colourOfArmy(colour) }}>
                {id}
              </span>
            }
            value={gold}
            onChange={(amount) => playtest.enter(step('setGold', id, amount))}
          />
        ))}
      </div>
      <Button disabled={isOver} title="E, on the board" onClick={() => playtest.enter(step('endTurn'))}>
        End turn
      </Button>
    </div>
  );
}
