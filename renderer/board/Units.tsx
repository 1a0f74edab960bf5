import { type ReactNode, memo } from 'react';
import type { BoardView, UnitView } from '../../app/play/players/live/board-view.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { isOnBoard } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { UnitToken } from './UnitToken.tsx';
import type { Motion } from './motion.ts';
import { labelAmong } from './piece-names.ts';
import { type Actor, type Pose, actorsAt } from './poses.ts';
import { useIsStill, useTimeIn } from './use-motion.ts';

const FACING_LEFT = 3;
const IDLE: Record<'left' | 'right', Pose> = { left: { tags: [], isMirrored: true }, right: { tags: [] } };

export function describeUnit(
  { unitClassId, playerId, health }: Actor['unit'],
  { players }: BoardView,
  { classes }: Pieces,
): string {
  return `${labelAmong(classes, unitClassId)}, ${playerLabel(playerId, players)}, health ${health}`;
}

export function standingOn(board: BoardView): UnitView[] {
  return board.units.filter(({ pos, inTransport }) => !inTransport && isOnBoard(board, pos));
}

interface UnitsProps {
  board: BoardView;
  pieces: Pieces;
  motion?: Motion;
}

/** The units of a board, on their way to where it has them. Those that it has lost are drawn until their last cue. */
export const Units = memo(function Units({ board, pieces, motion }: UnitsProps): ReactNode {
  const [time, isStill] = [useTimeIn(motion), useIsStill()];
  const actors = actorsAt(isStill ? [] : (motion?.cues ?? []), time);
  const standing = new Map(standingOn(board).map((unit) => [unit.id, unit]));
  const resting = [...standing.values()].filter(({ id }) => !actors.has(id)).sort((a, b) => a.pos.y - b.pos.y);
  const idleOf = (id: number): Pose => IDLE[standing.get(id)?.pos.facing === FACING_LEFT ? 'left' : 'right'];
  const token = (unit: Actor['unit'], pose: Pose): ReactNode => {
    const piece = pieces.classes.find(({ id }) => id === unit.unitClassId);
    const { isStructure = false, isCommander = false } = piece ?? {};
    const settled = standing.get(unit.id);
    return (
      <UnitToken
        key={unit.id}
        unit={unit === settled ? settled : { ...settled, isStructure, isCommander, ...unit, hadTurn: false }}
        title={describeUnit(unit, board, pieces)}
        army={board.players[unit.playerId]?.colour ?? 'neutral'}
        {...{ piece, pose }}
      />
    );
  };
  return [
    ...resting.map((unit) => token(unit, idleOf(unit.id))),
    ...Array.from(actors.values(), ({ unit, pose }) =>
      token(unit, { ...pose, isMirrored: pose.isMirrored ?? idleOf(unit.id).isMirrored }),
    ),
  ];
});
