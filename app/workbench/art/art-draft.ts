import { draftArt } from '../../edit/art/draft.ts';
import type { Ramp } from '../../edit/art/ramps.ts';
import type { ArtSource } from '../../edit/art/request.ts';
import type { Authoring } from '../../edit/authoring.ts';
import type { Point, Size } from '../../formats/image/geometry.ts';
import type { Tag } from '../../formats/image/reel.ts';
import type { WantedTag } from '../../mod/art-uses.ts';
import { type PaletteColours, paletteColours } from './palette-view.ts';
import { encodePictures } from './sprite-view.ts';

/** Art that is about to be written, with the first guess at each choice. */
export interface ArtDraftView {
  canvas: Size;
  /** If it is one picture that was cut into frames. */
  sheet?: Size;
  /** As `frames` gives them, in Base64. */
  pictures: string;
  durations: number[];
  tags: Tag[];
  wanted: WantedTag[];
  pivot?: Point;
  isStill: boolean;
  palette?: PaletteColours;
  ramps: Ramp[];
}

export async function artDraftView(authoring: Authoring, source: ArtSource): Promise<ArtDraftView> {
  const { reel, sheet, ramps, target } = await draftArt(authoring, source);
  const { canvas, frames, tags, pivot } = reel;
  return {
    ...{ canvas, sheet, tags, pivot, ramps },
    pictures: encodePictures(frames.map(({ picture }) => picture)).toString('base64'),
    durations: frames.map(({ duration }) => duration),
    wanted: target.wanted,
    isStill: target.isStill,
    palette: target.palette && paletteColours(target.palette, authoring.mod.game),
  };
}
