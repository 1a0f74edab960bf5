import { expect, it } from 'vitest';
import { snapToPalette } from '../../app/edit/snap/snap.ts';
import { joinChunks, splitChunks } from '../../app/formats/aseprite/chunks.ts';
import { readAseprite } from '../../app/formats/aseprite/read.ts';
import { rgba } from '../../app/pure/colour.ts';
import { spriteAt } from '../../app/workbench/art/sprite-view.ts';
import { BLACK, OFF_PALETTE, WHITE, aseprite, cel, layer, png, tag } from '../helpers/media.ts';
import { makeMod, open, packed } from '../helpers/mods.ts';

async function snapped(name, bytes, roles = { '#e10131': 'army' }) {
  const mod = open(makeMod({ [`image/units/${name}`]: bytes }));
  const result = await snapToPalette(await spriteAt(mod, `assets_src/image/units/${name}`), mod.game, roles);
  const pack = await packed({ [`image/units/${name}`]: result });
  return { result, columns: await pack.texels('units/a', `:img:units/${name.replace('.ase', '')}`) };
}

it('snaps a PNG', async () => expect((await snapped('a.png', png([[WHITE, OFF_PALETTE]]))).columns).toEqual([33, 2]));

it('makes no army colour unasked, however near it is', async () => {
  const [column] = (await snapped('a.png', png([[OFF_PALETTE]]), {})).columns;
  expect(column).toBeGreaterThan(open(makeMod()).game.art.paletteLayout.skin.last);
});

it('rewrites only the cel with the stray colour', async () => {
  const layers = [layer(), layer({ name: 'Sketch', visible: false })];
  const frames = [
    [cel([[WHITE, OFF_PALETTE]]), cel([[OFF_PALETTE]], { layer: 1 })],
    [{ layer: 0, linkedFrame: 0 }],
    [cel()],
  ];
  const file = splitChunks(aseprite({ layers, frames, tags: [tag('idle', 0, 1)] }));
  file.frames[0].chunks.push({ type: 0x2022, data: Buffer.from('a slice') });
  const { result, columns } = await snapped('a.ase', joinChunks(file));
  const [before, after] = [file, splitChunks(result)].map((chunked) => chunked.frames.flatMap(({ chunks }) => chunks));
  expect(columns).toEqual([33, 2]);
  expect(after.filter(({ data }, index) => !data.equals(before[index].data))).toHaveLength(1);
});

it('snaps the palette of an indexed file', async () => {
  const file = aseprite({ depth: 8, palette: [0, rgba(...OFF_PALETTE)], frames: [[cel([[1]])]] });
  const { result, columns } = await snapped('a.ase', file);
  expect([columns, readAseprite(result).depth]).toEqual([[2], 8]);
});

it('snaps a faded cel', async () =>
  expect((await snapped('a.ase', aseprite({ frames: [[cel([[WHITE]], { opacity: 250 })]] }))).columns).toEqual([33]));

it('paints over a colour that only blending makes', async () => {
  const frames = [[cel([[WHITE]]), cel([[BLACK]], { layer: 1, opacity: 3 })]];
  const { result } = await snapped('a.ase', aseprite({ layers: [layer(), layer()], frames }));
  expect(readAseprite(result).layers.map(({ name }) => name)).toEqual(['Layer', 'Layer', 'Palette snap']);
});
