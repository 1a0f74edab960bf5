// The parts of a map as SVG. Each is drawn again only when its own part changes.
import { type ReactNode, memo, useMemo } from 'react';
import { placesOfLabels } from '../../../app/pure/maps/labels.ts';
import { FACINGS, type LayoutUnit, type MapLayout, PIXELS_TO_A_TILE, tileKey } from '../../../app/pure/maps/layout.ts';
import type { Symmetry } from '../../../app/pure/maps/symmetry.ts';
import { playerLabel } from '../../../app/pure/players.ts';
import { isOnBoard } from '../../../app/pure/tiles.ts';
import type { Pieces } from '../../../app/workbench/playtest/pieces.ts';
import { Terrain } from '../../board/Terrain.tsx';
import { UnitToken } from '../../board/UnitToken.tsx';
import { labelAmong } from '../../board/piece-names.ts';
import { outline, squares } from '../../board/tiles.ts';
import { colourOfArmy } from '../../board/tokens.ts';

export function describeUnit(unit: LayoutUnit, players: MapLayout['players'], { classes }: Pieces): string {
  return `${labelAmong(classes, unit.class)}, ${playerLabel(unit.player, players)}, health ${unit.health}`;
}

export function Ground({ layout, pieces }: { layout: MapLayout; pieces: Pieces }): ReactNode {
  const { width, terrain } = layout;
  const board = useMemo(() => ({ width, tiles: terrain.map((id) => ({ terrain: id })) }), [width, terrain]);
  return <Terrain board={board} pieces={pieces} />;
}

interface UnitProps {
  unit: LayoutUnit;
  players: MapLayout['players'];
  pieces: Pieces;
}

export const Unit = memo(function Unit({ unit, players, pieces }: UnitProps): ReactNode {
  const piece = pieces.classes.find(({ id }) => id === unit.class);
  const { isStructure = false, isCommander = false } = piece ?? {};
  return (
    <UnitToken
      unit={{ unitClassId: unit.class, pos: unit.at, health: unit.health, isStructure, isCommander }}
      facesLeft={isStructure ? undefined : unit.facing === FACINGS.left}
      piece={piece}
      army={players[unit.player]?.colour ?? 'neutral'}
    />
  );
});

type UnitsProps = Pick<MapLayout, 'units' | 'players' | 'width' | 'height'> & { pieces: Pieces };

export const Units = memo(function Units({ units, players, pieces, ...size }: UnitsProps): ReactNode {
  const byTile = Map.groupBy(
    units.filter(({ at }) => isOnBoard(size, at)).sort((a, b) => a.at.y - b.at.y),
    ({ at }) => tileKey(at),
  );
  const stacked = [...byTile.values()].flatMap(([, second]) => second?.at ?? []);
  return (
    <>
      {Array.from(byTile, ([key, all]) =>
        all.slice(-1).map((unit) => <Unit key={key} {...{ unit, players, pieces }} />),
      ).flat()}
      <path className="stack" d={squares(stacked)} />
    </>
  );
});

export const Scenery = memo(function Scenery(props: Pick<MapLayout, 'gizmos' | 'decorations'>): ReactNode {
  const dots = props.decorations.map(({ pixel }) => `M${pixel.x / PIXELS_TO_A_TILE} ${pixel.y / PIXELS_TO_A_TILE}h0`);
  return (
    <>
      <path className="decorations" d={dots.join('')} />
      {props.gizmos.map(({ at: { x, y }, on }, index) => (
        <path key={index} className="gizmo" data-on={on} d={`M${x + 0.5} ${y + 0.25}l.25 .25-.25 .25-.25-.25z`} />
      ))}
    </>
  );
});

interface LocationsProps extends Pick<MapLayout, 'locations' | 'units' | 'width' | 'height'> {
  /** The id of the one that is being painted. */
  chosen: number | undefined;
}

export const Locations = memo(function Locations({ chosen, ...map }: LocationsProps): ReactNode {
  return (
    <>
      {map.locations.map(({ id, colour, tiles }, index) => {
        const edge = outline(tiles);
        return (
          <g key={index} className="area" color={colourOfArmy(colour)} data-chosen={id === chosen}>
            <path className="inside" d={squares(tiles)} />
            <path className="edge casing" d={edge} />
            <path className="edge" d={edge} />
          </g>
        );
      })}
      {Array.from(placesOfLabels(map, chosen), ([{ name, colour }, { x, y }], index) => (
        <g key={index} className="area" color={colourOfArmy(colour)}>
          <text x={x + 0.1} y={y + 0.28}>
            {name}
          </text>
        </g>
      ))}
    </>
  );
});

/** The lines that a map is mirrored in, or the point that it turns about. */
export function Axes({ symmetry, layout }: { symmetry: Symmetry; layout: MapLayout }): ReactNode {
  const { width, height } = layout;
  const [upright, level] = [`M${width / 2} 0v${height}`, `M0 ${height / 2}h${width}`];
  const pivot = `M${width / 2 - 0.3} ${height / 2}a.3 .3 0 1 0 .6 0a.3 .3 0 1 0 -.6 0`;
  const lines = { none: '', leftRight: upright, topBottom: level, both: upright + level };
  return <path className="axes" d={{ ...lines, halfTurn: pivot, quarterTurns: pivot }[symmetry]} />;
}
