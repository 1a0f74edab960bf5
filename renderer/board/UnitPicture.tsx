import type { ReactNode } from 'react';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { UnitToken } from './UnitToken.tsx';

/** A unit class as the board draws it, for a row of a menu. */
export function UnitPicture({ piece, army }: { piece: Pieces['classes'][number]; army: string }): ReactNode {
  const { id, isStructure, isCommander } = piece;
  const unit = { unitClassId: id, health: 100, isStructure, isCommander, pos: { x: 0, y: 0 } };
  return (
    <svg className="piece-picture thumbnail" viewBox="0 0 1 1" aria-hidden>
      <UnitToken {...{ unit, piece, army }} />
    </svg>
  );
}
