import { expect, it } from 'vitest';
import { plainCellsOf } from '../../app/formats/map-cells.ts';
import { decodeMapFile } from '../../app/formats/map-file.ts';
import { children } from '../../app/formats/config/node.ts';
import { decodeCell } from '../../app/mod/maps/ground.ts';
import { asBinary, one } from '../check/map-forms.ts';
import { mapFile } from '../helpers/media.ts';

it.each(['wargroove-1', 'wargroove-2'])('reads the tiles of %s as their nodes have them', (game) => {
  const file = decodeMapFile(asBinary(one({ game, terrain: '|\n  ..F~...\n  ===#===\n  ...~FM.' }))['maps/a.map']);
  const cells = children(file.field('cells')).map((node) => decodeCell(node, false));
  expect(cells).toHaveLength(21);
  expect(plainCellsOf(file)).toEqual(cells);
});

it.each([[{ layers: [{ terrain: 'sea' }] }], [{ layers: [], more: 1 }], [{ layers: 1 }], [7]])(
  'leaves the odd tile %j to the slow reader',
  (cell) => expect(plainCellsOf(decodeMapFile(mapFile({ cells: [{ layers: [] }, cell] })))).toBeUndefined(),
);
