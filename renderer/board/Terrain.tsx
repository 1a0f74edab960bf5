import { Fragment, type ReactNode, memo, useId } from 'react';
import type { Pieces } from '../../app/workbench/playtest/pieces.ts';
import { imageUrl } from '../api/client.ts';
import { useWorkspace } from '../workspace/hooks.ts';
import { strips, tilesOf } from './tiles.ts';
import { initialsOf, tokenOfTerrain } from './tokens.ts';

/** In tiles, across and down. */
const BLOCK = 10;
const UNKNOWN = { land: '#cbc3a8', water: '#8fc0e0' };

interface TerrainTileProps {
  id: string;
  isWater?: boolean;
  piece?: Pieces['terrains'][number];
}

/** On a square of 24. */
export function TerrainTile({ id, isWater, piece }: TerrainTileProps): ReactNode {
  const { mod } = useWorkspace();
  const token = tokenOfTerrain(id);
  return (
    <>
      <rect
        width={24}
        height={24}
        fill={token?.colour ?? piece?.colour ?? UNKNOWN[(isWater ?? piece?.isWater) ? 'water' : 'land']}
      />
      {token ? (
        <path className="lines" d={token.lines} />
      ) : piece?.art ? (
        <image href={imageUrl('thumbnail', { mod, ...piece.art })} width={24} height={24} />
      ) : (
        <text className="initials" x={12} y={12} fontSize={9}>
          {initialsOf(piece?.name ?? id)}
        </text>
      )}
      <path className="grid" d="M0 24V0h24" />
    </>
  );
}

interface TerrainProps {
  board: { width: number; tiles: readonly { terrain: string; isWater?: boolean }[] };
  pieces: Pieces;
}

/**
 * One shape for each terrain in each block of tiles. A shape for each tile would be ten thousand on a large map, and
 * with one for the whole map, the browser would draw all of that again for each painted tile.
 */
export const Terrain = memo(function Terrain({ board, pieces }: TerrainProps): ReactNode {
  const prefix = useId();
  return Array.from(
    Map.groupBy(tilesOf(board), ({ terrain }) => terrain),
    ([id, tiles]) => {
      const pattern = prefix + Array.from(id, (letter) => letter.codePointAt(0)).join('-');
      const blocks = Map.groupBy(tiles, ({ x, y }) => Math.floor(y / BLOCK) * board.width + Math.floor(x / BLOCK));
      return (
        <Fragment key={id}>
          <pattern id={pattern} width={1} height={1} patternUnits="userSpaceOnUse" viewBox="0 0 24 24">
            <TerrainTile id={id} isWater={tiles[0]?.isWater} piece={pieces.terrains.find((piece) => piece.id === id)} />
          </pattern>
          {Array.from(blocks, ([block, within]) => (
            <path key={block} className="ground" d={strips(within)} fill={`url(#${pattern})`} />
          ))}
        </Fragment>
      );
    },
  );
});
