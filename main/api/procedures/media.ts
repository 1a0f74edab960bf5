import * as z from 'zod';
import { requireFile } from '../../../app/edit/file-operations.ts';
import { naming } from '../../../app/formats/format-error.ts';
import type { Palette } from '../../../app/formats/image/palette.ts';
import type { Mod } from '../../../app/mod/mod.ts';
import { paletteOf } from '../../../app/mod/sprites/palettes.ts';
import { artDraftView } from '../../../app/workbench/art/art-draft.ts';
import { atlasPng, atlasView } from '../../../app/workbench/art/atlas-view.ts';
import { exportSheet } from '../../../app/workbench/art/export-sheet.ts';
import { paletteAsGpl, paletteColours, paletteUsage } from '../../../app/workbench/art/palette-view.ts';
import { encodeFrames, required, snappedFile, spriteView } from '../../../app/workbench/art/sprite-view.ts';
import { thumbnailPng } from '../../../app/workbench/art/thumbnail.ts';
import { clipView, mapView } from '../../../app/workbench/media.ts';
import { artSource, colourRoles } from '../art-requests.ts';
import { type Content, modProcedure, somePath as path } from '../procedure.ts';

const BINARY = 'application/octet-stream';
/** Without a path, the stock colours. */
const palette = { path: path.optional() };

async function paletteAt(mod: Mod, at: string | undefined): Promise<Palette> {
  return at === undefined ? mod.game.art.stockPalette() : required(await paletteOf(requireFile(mod, at)));
}

/** Looking at art, sound and maps. */
export const mediaProcedures = {
  /** Never under the file's own type, so that nothing of a mod can run as a page. */
  bytes: modProcedure({ path }, ({ mod }, input): Content => ({
    type: BINARY,
    bytes: naming(input.path, requireFile(mod, input.path).bytes),
  })),

  thumbnail: modProcedure({ path, sprite: z.string().optional() }, async ({ mod }, input): Promise<Content> => ({
    type: 'image/png',
    bytes: await thumbnailPng(requireFile(mod, input.path), mod.game, input.sprite),
  })),

  sprite: modProcedure({ path }, async (session, input) =>
    spriteView(session.mod, await session.symbols(), input.path),
  ),

  artDraft: modProcedure(artSource, async (session, input) => artDraftView(await session.authoring(), input)),

  exportSheet: modProcedure({ path, part: z.enum(['png', 'json']) }, async ({ mod }, input): Promise<Content> => ({
    type: BINARY,
    bytes: await exportSheet(mod, input.path, input.part),
  })),

  frames: modProcedure(
    { path, from: z.int().min(0), to: z.int().min(0), snapped: z.boolean(), roles: colourRoles.optional() },
    async ({ mod }, input): Promise<Content> => {
      const file = input.snapped ? await snappedFile(mod, input.path, input.roles) : requireFile(mod, input.path);
      return { type: BINARY, bytes: await encodeFrames(file, mod, input.from, input.to) };
    },
  ),

  atlas: modProcedure({ texture: z.string() }, ({ mod }, { texture }) => atlasView(mod, texture)),

  atlasImage: modProcedure({ texture: z.string() }, async ({ mod }, { texture }): Promise<Content> => ({
    type: 'image/png',
    bytes: await atlasPng(mod, texture),
  })),

  palette: modProcedure(palette, async ({ mod }, input) => paletteColours(await paletteAt(mod, input.path), mod.game)),

  paletteUsage: modProcedure(palette, ({ mod }, input) => paletteUsage(mod, input.path)),

  paletteGpl: modProcedure(palette, async ({ mod }, input): Promise<Content> => ({
    type: BINARY,
    bytes: paletteAsGpl(await paletteAt(mod, input.path), mod.game),
  })),

  clip: modProcedure({ path }, ({ mod }, input) => clipView(mod, requireFile(mod, input.path))),

  map: modProcedure({ path }, ({ mod }, input) => mapView(requireFile(mod, input.path))),
};
