import { Fragment, type ReactNode } from 'react';
import type { BoardView, UnitView } from '../../app/play/table/board-view.ts';
import { type Tile, isSameTile, unitAt } from '../../app/pure/tiles.ts';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { playerName } from './tiles.ts';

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
  const nameOf = (kind: 'classes' | 'terrains', id: string): string =>
    pieces[kind].find((piece) => piece.id === id)?.name ?? id;
  const locations = board.locations.filter(({ positions }) => positions.some((other) => isSameTile(other, tile)));
  const gizmos = board.gizmos.filter((gizmo) => isSameTile(gizmo, tile));
  const passengers = board.units.filter(({ id }) => unit?.loadedUnits.includes(id));
  const facts = Object.entries({
    Health: unit && !controlsFor ? String(unit.health) : '',
    Groove: unit?.maxGroove && !controlsFor ? `${unit.grooveCharge} of ${unit.maxGroove}` : '',
    Carries: passengers.map(({ unitClassId, health }) => `${nameOf('classes', unitClassId)} (${health})`).join(', '),
    Locations: locations.map(({ name }) => name).join(', '),
    Gizmo: gizmos.map(({ type, isOn }) => `${type}, ${isOn ? 'on' : 'off'}`).join('; '),
  }).filter(([, value]) => value !== '');
  return (
    <section className="tile-facts scroll" aria-label="Selection" tabIndex={0}>
      <div className="row">
        <h3 className="ellipsis">{unit ? nameOf('classes', unit.unitClassId) : nameOf('terrains', terrain)}</h3>
        <span className="muted ellipsis">{unit && `${playerName(unit.playerId)} · id ${unit.id}`}</span>
      </div>
      <p className="muted">
        {tile.x}, {tile.y} · {terrain} · defence {defence}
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
