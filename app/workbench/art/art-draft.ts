import { type ArtDraft, draftArt } from '../../edit/art/draft.ts';
import type { Ramp } from '../../edit/art/ramps.ts';
import type { ArtSource } from '../../edit/art/request.ts';
import type { WantedSize } from '../../edit/art/wanted-size.ts';
import type { Authoring } from '../../edit/authoring.ts';
import type { Point, Size } from '../../formats/image/geometry.ts';
import type { Tag } from '../../formats/image/reel.ts';
import type { WantedTag } from '../../mod/art-uses.ts';
import { type PaletteColours, paletteColours } from './palette-view.ts';
import { encodePictures } from './sprite-view.ts';

/** Art that is about to be written, with the first guess at each choice. */
export interface ArtDraftView extends Pick<ArtDraft, 'sheet' | 'given' | 'advice' | 'backdrop'> {
  canvas: Size;
  /** As `frames` gives them, in Base64. */
  pictures: string;
  durations: number[];
  tags: Tag[];
  wanted: WantedTag[];
  pivot?: Point;
  isStill: boolean;
  palette?: PaletteColours;
  ramps: Ramp[];
  wantedSize?: WantedSize;
  /** The names of the tags that are there, if the art can be added as one more. */
  oldTags?: string[];
  remarks: string[];
}

export async function artDraftView(authoring: Authoring, source: ArtSource): Promise<ArtDraftView> {
  // The dialog always snaps.
  const draft = await draftArt(authoring, { ...source, roles: {} });
  const { reel, sheet, ramps, target, given, advice, backdrop } = draft;
  const { canvas, frames, tags, pivot } = reel;
  return {
    ...{ canvas, sheet, tags, pivot, ramps, given, advice, backdrop },
    pictures: encodePictures(frames.map(({ picture }) => picture)).toString('base64'),
    durations: frames.map(({ duration }) => duration),
    wanted: target.wanted,
    wantedSize: target.size,
    oldTags: target.isStill ? undefined : target.old?.reel?.tags.map(({ name }) => name),
    remarks: draft.remarks.map(({ message }) => message),
    isStill: target.isStill,
    palette: target.palette && paletteColours(target.palette, authoring.mod.game),
  };
}
