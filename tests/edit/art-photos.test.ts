import { expect, it } from 'vitest';
import { draftArt } from '../../app/edit/art/draft.ts';
import { planArtImport } from '../../app/edit/art/import-art.ts';
import { bytesOf } from '../../app/formats/image/picture.ts';
import { loadSharp } from '../../app/support/native-sharp.ts';
import { authoring } from '../helpers/check.ts';

const { default: sharp } = await loadSharp();
const path = 'assets_src/image/fx/a.ase';
const request = async (image, more) => ({ path, files: [{ name: 'a', bytes: await image.toBuffer() }], ...more });
const drafted = async (image, more) => draftArt(await authoring({}), await request(image, more));
const said = ({ remarks }) => remarks.map(({ message }) => message).join('\n');

/** A figure of 12 by 10, off the middle of the left half. */
const scene = (background) =>
  sharp({ create: { width: 64, height: 32, channels: 4, background } }).composite([
    { input: { create: { width: 12, height: 10, channels: 4, background: '#286432' } }, left: 5, top: 9 },
  ]);
const FRAME = { frame: { width: 32, height: 32 } };

it.each([2, 3, 4, 5, 6, 7, 8])('turns a photo of orientation %i upright, and says so', async (orientation) => {
  const photo = await scene('white').withMetadata({ orientation }).jpeg().toBuffer();
  const shown = await sharp(photo, { ignoreIcc: true }).rotate().ensureAlpha().raw().toBuffer();
  const draft = await drafted({ toBuffer: () => photo }, { path: 'assets_src/image/ui/a.png' });
  expect(draft.reel.canvas.width).toBe(orientation < 5 ? 64 : 32);
  expect(shown.equals(bytesOf(draft.reel.frames[0].picture.pixels))).toBe(true);
  expect(said(draft)).toContain('turned upright');
});

it.each(['magenta', 'white'])("clears a JPEG's uneven backdrop of %s", async (colour) => {
  const draft = await drafted(scene(colour).jpeg(), { ...FRAME, backdrop: 'clear' });
  const left = draft.reel.frames[0].picture.pixels.filter((pixel) => pixel >>> 24 > 0).length;
  expect(left).toBeGreaterThanOrEqual(12 * 10);
  expect(left).toBeLessThan(14 * 12);
  expect(said(draft)).toContain('a fringe may stay');
});

it('says that a blank last frame is left out, unless a tag keeps it', async () => {
  expect(said(await drafted(scene('#0000').png(), FRAME))).toContain('1 blank frame at the end is left out');
  const tagged = await drafted(scene('#0000').png(), { ...FRAME, tags: [{ name: 'idle', from: 0, to: 1 }] });
  expect([tagged.reel.frames.length, said(tagged)]).toEqual([2, expect.not.stringContaining('blank')]);
});

it('refuses two tags of one name', async () => {
  const tags = [0, 1].map((frame) => ({ name: 'idle', from: frame, to: frame }));
  const planned = planArtImport(await authoring({}), await request(scene('#0000').png(), { ...FRAME, tags }));
  await expect(planned).rejects.toThrow('More than one tag is called "idle"');
});
