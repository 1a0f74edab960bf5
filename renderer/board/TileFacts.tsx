import { Fragment, type ReactNode } from 'react';
import type { BoardView, UnitView } from '../../app/play/players/live/board-view.ts';
import { nameFromId } from '../../app/pure/names.ts';
import { playerLabel } from '../../app/pure/players.ts';
import { type Tile, isSameTile, unitAt } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { labelAmong } from './piece-names.ts';

interface TileFactsProps {
  board: BoardView;
  pieces: Pieces;
  tile: Tile;
  /** In place of the unit's health and groove. */
  controlsFor?: (unit: UnitView) => ReactNode;
}

/** A tile, and the state of the unit on it. */
export function TileFacts({ board, pieces, tile, controlsFor }: TileFactsProps): ReactNode {
  const unit = unitAt(board, tile);
  const { terrain = '', defence = 0 } = board.tiles[tile.y * board.width + tile.x] ?? {};
  const ground = labelAmong(pieces.terrains, terrain);
  const title = unit ? labelAmong(pieces.classes, unit.unitClassId) : ground;
  const locations = board.locations.filter(({ positions }) => positions.some((other) => isSameTile(other, tile)));
  const gizmos = board.gizmos.filter((gizmo) => isSameTile(gizmo, tile));
  const passengers = board.units.filter(({ id }) => unit?.loadedUnits.includes(id));
  const facts = Object.entries({
    Health: unit && !controlsFor ? String(unit.health) : '',
    Groove: unit?.maxGroove && !controlsFor ? `${unit.grooveCharge} of ${unit.maxGroove}` : '',
    Carries: passengers
      .map(({ unitClassId, health }) => `${labelAmong(pieces.classes, unitClassId)}, health ${health}`)
      .join('; '),
    'Also here': board.units
      .filter((other) => other !== unit && !other.inTransport && isSameTile(other.pos, tile))
      .map(({ unitClassId }) => labelAmong(pieces.classes, unitClassId))
      .join(', '),
    Locations: locations.map(({ name }) => name).join(', '),
    Gizmo: gizmos.map(({ type, isOn }) => `${nameFromId(type)}, ${isOn ? 'on' : 'off'}`).join('; '),
  }).filter(([, value]) => value !== '');
  return (
    <section className="tile-facts scroll" aria-label="Selection" tabIndex={0}>
      <div className="row">
        <h3 className="ellipsis" title={title}>
          {title}
        </h3>
        {unit && <span className="owner muted">{playerLabel(unit.playerId, board.players)}</span>}
      </div>
      <p className="muted">
        {unit ? `Unit ${unit.id} · on ${ground} at` : 'At'} {tile.x}, {tile.y} · defence {defence}
      </p>
      {unit && controlsFor?.(unit)}
      <dl className="facts">
        {[...facts, ...(unit?.state.map(({ key, value }) => [key, JSON.stringify(value)]) ?? [])].map(
          ([name, value], index) => (
            <Fragment key={index}>
              <dt className={index < facts.length ? undefined : 'mono'}>{name}</dt>
              <dd className={index < facts.length ? undefined : 'mono'}>{value}</dd>
            </Fragment>
          ),
        )}
      </dl>
    </section>
  );
}
