import { isDeepStrictEqual } from 'node:util';
import { asepriteOfReel } from '../../formats/aseprite/from-reel.ts';
import { withTimeline } from '../../formats/aseprite/timeline.ts';
import { naming } from '../../formats/format-error.ts';
import { type Point, rectOf, sizeText } from '../../formats/image/geometry.ts';
import { cropped, recoloured } from '../../formats/image/picture.ts';
import { pngOf } from '../../formats/image/png.ts';
import type { Reel, Tag } from '../../formats/image/reel.ts';
import type { Game } from '../../games/game.ts';
import type { Colour } from '../../pure/colour.ts';
import { fileName, withoutExtension } from '../../pure/mod-paths.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { metaPathOf } from '../file-operations.ts';
import { addFolderSettings } from '../folder-settings.ts';
import { snapAseprite } from '../snap/aseprite.ts';
import { ownLooks } from '../units/looks.ts';
import { withAddition } from './add-as-tag.ts';
import { type ArtDraft, draftArt } from './draft.ts';
import type { Remark } from './drawing.ts';
import { swapsOf } from './ramps.ts';
import type { ArtRequest } from './request.ts';
import type { ArtTarget } from './target.ts';

/** Tags of one name that the art came with are left alone. */
function checkTags(tags: readonly Tag[], { tags: own, frames: { length: frameCount } }: Reel): void {
  const countIn = (list: readonly Tag[], name: string): number => list.filter((tag) => tag.name === name).length;
  for (const { name, from, to } of tags) {
    if (name.trim() === '') throw new UserError('A tag has no name.', 'Give it one, such as "idle".');
    if (countIn(tags, name) > Math.max(countIn(own, name), 1))
      throw new UserError(
        `More than one tag is called ${quote(name)}.`,
        'The game plays a tag by its name, so give each its own.',
      );
    if (from > to || to >= frameCount)
      throw new UserError(
        `The tag ${quote(name)} is frames ${from + 1} to ${to + 1}, but the art has ${countOf(frameCount, 'frame')}.`,
        'Frames count from 1. If their number is wrong, give the size of a frame.',
      );
  }
}

function bytesFor(draft: ArtDraft, reel: Reel, swaps: ReadonlyMap<Colour, Colour>, game: Game): Uint8Array {
  const { aseprite, target, addition } = draft;
  const frames = reel.frames.map((frame, index) =>
    index < (addition?.kept.length ?? 0) ? frame : { ...frame, picture: recoloured(frame.picture, swaps) },
  );
  const [first] = frames;
  if (target.isStill && first) {
    if (frames.length === 1) return pngOf(cropped(first.picture, rectOf(reel.canvas)));
    throw new UserError(
      `${target.path} is a still picture, and the art has ${frames.length} frames.`,
      'Give one frame, or write it to an .ase file.',
    );
  }
  if (!aseprite) return asepriteOfReel({ ...reel, frames });
  const durations = frames.map(({ duration }) => duration);
  if (addition) {
    const longer = naming(target.path, () => withAddition(aseprite, addition, { ...reel, frames }, game.art.drawing));
    return withTimeline(longer, reel.tags, durations, [addition.name]);
  }
  const timed = withTimeline(aseprite, reel.tags, durations);
  return swaps.size > 0 ? naming(target.path, () => snapAseprite(timed, swaps, game.art.drawing)) : timed;
}

function howItWasCut({ sheet, given, target }: ArtDraft, { frame }: ArtRequest): Remark | undefined {
  if (!sheet || target.isStill) return undefined;
  const pixels = ({ x, y }: Point): string => (x === y || y === 0 ? `${x} px` : `${x} px across and ${y} down`);
  const { margin, spacing } = sheet.grid;
  const gaps = Object.entries({ 'a margin': margin, 'a spacing': spacing })
    .filter(([, { x, y }]) => x + y > 0)
    .map(([what, gap]) => `${what} of ${pixels(gap)}`);
  if (frame && gaps.length === 0) return undefined;
  return {
    message: `It was cut into ${countOf(given.count, 'frame')} of ${sizeText(given.size)}${gaps.length > 0 ? `, with ${listOf(gaps)}` : ''}.`,
    option: 'If that is wrong, give --frame, --margin or --spacing.',
  };
}

function remarksOn(draft: ArtDraft, { tags }: Reel, request: ArtRequest): Remark[] {
  const { strayCount, target, aseprite, advice, addition } = draft;
  const lacks = ({ name }: { name: string }): boolean =>
    !tags.some((tag) => tag.name.split(':')[0] === name || tag.name === name);
  const missing = target.wanted.filter((tag) => tag.isNeeded && lacks(tag)).map(({ name }) => name);
  const lost = (target.old?.reel?.tags ?? []).filter(lacks).map(({ name }) => name);
  const ranges = tags.map(({ name, from, to }) => `${name}:${from + 1}-${to + 1}`);
  return [
    howItWasCut(draft, request),
    ...draft.remarks,
    advice && { message: advice.message, option: `--scale fit makes it ${sizeText(advice.size)}.` },
    !request.tags && (!aseprite || addition) && tags.length > 0 && { message: `Its tags are ${ranges.join(',')}.` },
    request.files &&
      lost.length > 0 && {
        message: `The old art's ${listOf(lost, { most: 8 })} went with it.`,
        option: '--as-tag NAME adds one tag and keeps the others.',
      },
    missing.length > 0 && { message: `The game also plays ${listOf(missing)}, which it lacks. Tags may share frames.` },
    !request.roles &&
      strayCount > 0 && {
        message: `${countOf(strayCount, 'colour is', 'colours are')} not in the palette, so the mod will not pack until it is snapped.`,
        option: '--snap does that.',
      },
  ].filter((remark) => typeof remark === 'object');
}

function writeSettings(changes: Changes, { path, old, pivot: before }: ArtTarget, { pivot }: Reel): void {
  const oldMeta = old && metaPathOf(changes.mod, old.file);
  const meta = old?.file.path === path && oldMeta ? oldMeta : `${path}.meta`;
  if (old && oldMeta && old.file.path !== path) {
    changes.remove(old.file.path);
    changes.move(oldMeta, meta);
  }
  addFolderSettings(changes, path);
  if (pivot && !isDeepStrictEqual(pivot, before ?? { x: 0, y: 0 }))
    changes.editYaml(
      meta,
      { type: 'set', path: ['pivotX'], value: pivot.x },
      { type: 'set', path: ['pivotY'], value: pivot.y },
    );
}

/** Writes art of any kind as a file that the official packer reads too. */
export async function writeArt(
  changes: Changes,
  authoring: Authoring,
  request: ArtRequest,
): Promise<{ target: ArtTarget; remarks: Remark[] }> {
  const draft = await draftArt(authoring, request);
  const { target } = draft;
  const { tags = draft.reel.tags, pivot = draft.reel.pivot, durations, roles, slot } = request;
  const frames = draft.reel.frames.map((frame, index) => ({
    ...frame,
    duration: durations?.[index] ?? frame.duration,
  }));
  checkTags(tags, draft.reel);
  const reel = { ...draft.reel, frames, tags, pivot };

  changes.write(
    target.path,
    bytesFor(draft, reel, roles ? swapsOf(draft.ramps, roles) : new Map(), authoring.mod.game),
  );
  writeSettings(changes, target, reel);
  if (slot) {
    const name = target.path.split('/').slice(2).join('/');
    for (const { file, path } of ownLooks(changes, authoring, slot.unit, slot.faction))
      changes.editYaml(file, {
        type: 'set',
        path: [...path, slot.field],
        value: target.isStill ? name : withoutExtension(name),
      });
  }
  return { target, remarks: remarksOn(draft, reel, request) };
}

export async function planArtImport(authoring: Authoring, request: ArtRequest): Promise<ChangeSet> {
  const changes = new Changes(authoring.mod);
  const { target, remarks } = await writeArt(changes, authoring, request);
  const { path, old } = target;
  for (const { message, option } of remarks)
    changes.notes.push({ file: path, message: option ? `${message} ${option}` : message });
  if (request.asTag !== undefined) return changes.finish(`Add ${request.asTag} to ${fileName(path)}`);
  return changes.finish(`${!request.files ? 'Change' : old ? 'Replace' : 'Import'} ${fileName(path)}`);
}
