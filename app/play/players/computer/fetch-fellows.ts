import type { Piece, Position } from '../../board/forecast/position.ts';
import type { Cell } from '../../board/ground.ts';
import { type Action, actionOf, hasRoomFor } from './actions.ts';
import type { Side } from './side.ts';
import { isDock } from './transport.ts';

/** Among the other preparations for a kill, these come late. */
const APPEAL = 5;
/** Beside the victim, or beside one who stands there. */
const FURTHEST_OF_USE = 2;

/** For those `strikers` whose critical hit needs another of their class nearby: orders that recruit one, or carry one there. */
export function ordersToFetchFellows(
  position: Position,
  side: Side,
  strikers: readonly Piece[],
  victim: Piece,
): Action[] {
  const { appraisal } = side;
  const wanted = new Set(
    strikers.map(({ stats }) => stats).filter(({ critical }) => critical?.circumstance.startsWith('fellow')),
  );
  const ready = wanted.size > 0 ? position.pieces.filter((piece) => side.canOrder(piece)) : [];
  const placesBeside = (cell: Cell, { routes }: Pick<Piece, 'routes'>): Cell[] =>
    cell.neighbours.filter(
      (next) => !position.at(next) && routes.canStopAt(next) && next.stepsTo(victim.cell) <= FURTHEST_OF_USE,
    );

  const recruiting = (building: Piece): Action[] =>
    appraisal
      .roleOf(building.stats)
      .recruits.filter((stats) => wanted.has(stats) && side.allows(building, 'recruit', stats.index))
      .filter((stats) => appraisal.roleOf(stats).price <= (position.gold[building.player] ?? 0))
      .flatMap((stats) =>
        placesBeside(building.cell, { routes: position.ground.routesOf(stats.unitClass) }).map((cell) =>
          actionOf('recruit', building, building.cell, cell, APPEAL, stats),
        ),
      );

  const unloading = (carrier: Piece, passenger: Piece): Action[] =>
    position
      .stopsOf(carrier)
      .filter((dock) => isDock(carrier, passenger, dock))
      .flatMap((dock) => placesBeside(dock, passenger).map((cell) => actionOf('unload', carrier, dock, cell, APPEAL)))
      .filter(({ target }) => side.allows(carrier, 'unload', target.index));

  const carrying = (carrier: Piece): Action[] => {
    const [aboard] = carrier.passengers;
    if (aboard) return wanted.has(aboard.stats) ? unloading(carrier, aboard) : [];
    return ready
      .filter(
        (piece) => wanted.has(piece.stats) && appraisal.roleOf(piece.stats).canBoard && hasRoomFor(carrier, piece),
      )
      .filter((piece) => side.allows(piece, 'load', carrier.cell.index) && unloading(carrier, piece).length > 0)
      .flatMap((piece) => {
        const beside = position.stopsOf(piece).find((cell) => cell.stepsTo(carrier.cell) === 1);
        return beside ? actionOf('load', piece, beside, carrier.cell, APPEAL) : [];
      });
  };

  return ready.flatMap((piece) => (appraisal.roleOf(piece.stats).canCarry ? carrying(piece) : recruiting(piece)));
}
