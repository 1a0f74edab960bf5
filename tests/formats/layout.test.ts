import fc from 'fast-check';
import { expect, it } from 'vitest';
import { intersection } from '../../app/formats/image/geometry.ts';
import { layOut } from '../../app/formats/image/layout.ts';

function expectSound(items, { size, places }) {
  const rects = [...places].map(([{ width, height }, { x, y, rotated }]) =>
    rotated ? { x, y, width: height, height: width } : { x, y, width, height },
  );
  expect(rects.length).toBe(items.filter(({ width, height }) => width * height > 0).length);
  expect([size.width, size.height].every((side) => side <= 4096 && Number.isInteger(Math.log2(side)))).toBe(true);
  expect(
    rects.filter(({ x, y, width, height }) => x < 0 || y < 0 || x + width > size.width || y + height > size.height),
  ).toEqual([]);
  expect(rects.filter((a, i) => rects.slice(0, i).some((b) => intersection(a, b).width > 0))).toEqual([]);
}

const sizes = (most, maxLength) =>
  fc.array(fc.record({ width: fc.nat(most), height: fc.nat(most) }), { maxLength, size: 'max' });

it('never overlaps rectangles, and keeps them within a power-of-two texture', () => {
  fc.assert(fc.property(sizes(300, 120), (items) => expectSound(items, layOut(items, false))));
});

it('stays sound when the texture is nearly full', () => {
  fc.assert(
    fc.property(sizes(2200, 14), (items) => {
      const layout = layOut(items, true);
      fc.pre(layout !== undefined);
      expectSound(items, layout);
    }),
  );
});

it('turns a rectangle only when nothing else fits, and the game allows it', () => {
  const items = [
    { width: 4096, height: 2048 },
    { width: 2048, height: 4096 },
  ];
  expect(layOut(items, false)).toBeUndefined();
  expectSound(items, layOut(items, true));
});
