import type { Piece } from '../../board/forecast/position.ts';
import type { Action } from './actions.ts';
import type { Appraisal } from './appraisal.ts';

/** After so many refusals of one type of order, a unit does not try it again in this turn. */
const MOST_REFUSALS = 3;

/** One player in one turn: which units it commands, and what their scripts have turned out not to allow. */
export class Side {
  /** By unit. */
  private readonly refused = new Map<number, Action[]>();
  private readonly unarmed = new Set<number>();

  constructor(
    readonly appraisal: Appraisal,
    readonly player: number,
    readonly team: number,
    /** Itself, and those who act in its turn. */
    private readonly players: readonly number[] = [player],
  ) {}

  owns({ player }: Piece): boolean {
    return this.players.includes(player);
  }

  canOrder(piece: Piece): boolean {
    return piece.isReady && this.owns(piece);
  }

  mayAttack(piece: Piece, target: Piece): boolean {
    const isArmed = this.appraisal.roleOf(piece.stats).attackVerb !== undefined && !this.unarmed.has(piece.id);
    return isArmed && piece.stats.against(target.stats).usual > 0 && this.allows(piece, 'attack', target.cell.index);
  }

  /** `target` is the index of a cell, or of a class to recruit. */
  allows({ id }: Piece, type: Action['type'], target: number): boolean {
    const refused = this.refused.size > 0 ? this.refused.get(id)?.filter((action) => action.type === type) : undefined;
    if (!refused) return true;
    return (
      refused.length < MOST_REFUSALS && refused.every((action) => (action.recruit ?? action.target).index !== target)
    );
  }

  noteRefusal(action: Action): void {
    this.refused.set(action.unitId, [...(this.refused.get(action.unitId) ?? []), action]);
  }

  /** As for want of ammunition. */
  noteUnarmed(unitId: number): void {
    this.unarmed.add(unitId);
  }
}
