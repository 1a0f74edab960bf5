import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { decodeBitmap } from '../../app/formats/image/bitmap.ts';
import { GAMES } from '../../app/games/games.ts';
import { groovebench } from '../helpers/cli.ts';
import { readFiles, tempFolder } from '../helpers/files.ts';
import { SHARED, corpusMod, hasShared, needsShared, packdiff } from '../helpers/shared.ts';

const MODS = [
  ...['debug-messager', 'teleporter', 'analysis', 'age-of-wargroove', 'ragnarok'].map((name) => `wargroove-1/${name}`),
  ...['balance', 'archipelago'].map((name) => `wargroove-2/${name}`),
];

const packBytes = (folder) =>
  Object.entries(readFiles(folder)).reduce((sum, [name, { length }]) => sum + (name.endsWith('.dat') ? length : 0), 0);

describe.skipIf(!hasShared)(`published mods${needsShared}`, () => {
  it.each(MODS)('%s packs as the official packer packed it', (name) => {
    const out = tempFolder();
    const official = path.join(corpusMod(name), 'official');
    expect(groovebench(['pack', corpusMod(name), '--out', out]).status).toBe(0);
    expect(packdiff(official, out)).toMatch(/^\d+ assets compared, 0 differences$/);
    expect(packBytes(out)).toBeLessThanOrEqual(1.2 * packBytes(official));
  });

  it.each(MODS)('the sources unpacked from the official %s pack to the same again', (name) => {
    const [sources, out] = [tempFolder(), tempFolder()];
    const official = path.join(corpusMod(name), 'official');
    expect(groovebench(['unpack', official, '--out', sources]).status).toBe(0);
    expect(groovebench(['pack', sources, '--out', out, '--no-check']).status).toBe(0);
    expect(packdiff(official, out)).toMatch(/^\d+ assets compared, 0 differences$/);
  });

  it.each(Object.values(GAMES))("the stock colours are those of $title's palette", async (game) => {
    const file = `${SHARED}/base-game/${game.id}/original_assets/image/palettes/wargroove_palette.png`;
    const { pixels } = await decodeBitmap(fs.readFileSync(file));
    expect(game.art.stockPalette().picture.pixels).toEqual(pixels.map((colour) => (colour >>> 24 ? colour : 0)));
  });
});
