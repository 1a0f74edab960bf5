import type { Animation, AnimationSequence } from '../../formats/assets.ts';
import { type Size, rectOf } from '../../formats/image/geometry.ts';
import { type Picture, blankPicture, pasteInto } from '../../formats/image/picture.ts';
import { type Reel, USUAL_DURATION_MS } from '../../formats/image/reel.ts';
import { checkImageSize } from '../../formats/limits.ts';
import { groupBy } from '../../pure/collections.ts';
import { fileName } from '../../pure/mod-paths.ts';
import type { PackedSheet, PackedSprite } from './packed-sheet.ts';

// Undoes the naming of `labelFrames` and `cutFrames`: a sprite is <file>_<tag>_<direction>_<number>_<x>_<y>.

/** The source of one animation, as far as a pack tells. */
export interface Rebuilt {
  /** From `image/`, with its extension. */
  path: string;
  reel: Reel;
  /** Those that it was made from. The first has its pivot and slices. */
  sprites: PackedSprite[];
  grid?: Size;
}

/** The frames of one tag. An empty name stands for those outside all tags. */
interface Run {
  name: string;
  frames: { sprite: PackedSprite; duration: number }[];
}

const BITMAP = /^:img:(.*\.(?:png|gif|jpe?g|bmp))(?:_\d+_\d+)?$/i;
const TILE = /_\d+_\d+$/;
const UNTAGGED: AnimationSequence = { name: '', fallback: false, frames: [] };

const joined = (...words: string[]): string => words.filter((word) => word !== '').join('_');

function reelOf(canvas: Size, runs: readonly { name: string; frames: Reel['frames'] }[]): Reel {
  const reel: Reel = { canvas, frames: [], tags: [] };
  for (const { name, frames } of runs.toSorted((a, b) => Number(a.name === '') - Number(b.name === ''))) {
    if (name !== '') reel.tags.push({ name, from: reel.frames.length, to: reel.frames.length + frames.length - 1 });
    reel.frames.push(...frames);
  }
  return reel;
}

/** An animation lists one direction of a tag, and the first of two tags with one name. The rest is only in the sheet. */
function runsOf(animation: Animation, sequence: AnimationSequence, sheet: PackedSheet, listed: Set<string>): Run[] {
  const directions = animation.directions.filter(({ flip }) => !flip).map(({ name }) => name);
  const first = sequence.frames[0]?.sprite ?? '';
  return ['', ...directions].flatMap((direction) => {
    const stem = joined(fileName(animation.name), sequence.name, direction);
    const numbered: string[] = [];
    const next = (): string => `${stem}_${String(numbered.length).padStart(3, '0')}`;
    while (sheet.sprites.has(next())) numbered.push(next());
    const isListed = ([name]: string[]): boolean => name === first.replaceAll('%dir%', direction);
    return [numbered, [stem]]
      .filter((names) => isListed(names) || !listed.has(names[0] ?? ''))
      .sort((a, b) => Number(isListed(b)) - Number(isListed(a)))
      .map((names) => ({
        name: direction === '' ? sequence.name : `${sequence.name}:${direction}`,
        frames: names.flatMap((name, index) => {
          const sprite = sheet.sprites.get(name);
          return sprite ? { sprite, duration: sequence.frames[index]?.duration ?? USUAL_DURATION_MS } : [];
        }),
      }))
      .filter(({ frames }) => frames.length > 0);
  });
}

function looksAlike({ picture: a }: PackedSprite, { picture: b }: PackedSprite): boolean {
  return a.width === b.width && a.height === b.height && a.pixels.every((colour, at) => colour === b.pixels[at]);
}

const isAt = ({ picture }: PackedSprite, x: number, y: number): boolean => picture.x === x && picture.y === y;

/** In Wargroove 2 a frame has the border of the first that looks like it. */
function hasOwnBorder(sprite: PackedSprite): boolean {
  return isAt(sprite, sprite.entry.trimmed[0], sprite.entry.trimmed[1]);
}

/** An order of the tags that gives these sprites. `whole` is a second name of the first tag's first frame. */
function inOriginalOrder(runs: readonly Run[], whole: PackedSprite): Run[] {
  const lends = ({ frames }: Run, borrower: PackedSprite): boolean =>
    frames.some(
      ({ sprite }) =>
        isAt(sprite, borrower.entry.trimmed[0], borrower.entry.trimmed[1]) && looksAlike(sprite, borrower),
    );
  const openings = runs.filter(
    ({ name, frames: [first] }) =>
      name !== '' && first && isAt(first.sprite, whole.picture.x, whole.picture.y) && looksAlike(first.sprite, whole),
  );
  const [ordered, waiting]: [Run[], Run[]] = [[], [...new Set([...openings, ...runs])]];
  const isReady = (run: Run): boolean =>
    run.frames.every(
      ({ sprite }) =>
        hasOwnBorder(sprite) ||
        [run, ...ordered].some((other) => lends(other, sprite)) ||
        !waiting.some((other) => lends(other, sprite)),
    );
  while (waiting.length > 0) ordered.push(...waiting.splice(Math.max(waiting.findIndex(isReady), 0), 1));
  return ordered;
}

function wholeFrames(animation: Animation, whole: PackedSprite, sheet: PackedSheet, listed: Set<string>): Rebuilt {
  const runs = inOriginalOrder(
    animation.sequences.flatMap((sequence) => runsOf(animation, sequence, sheet, listed)),
    whole,
  );
  const sprites = [whole, ...runs.flatMap(({ frames }) => frames.map(({ sprite }) => sprite))];
  const { canvas } = sprites.find(hasOwnBorder) ?? whole;
  const drawn = runs.map(({ name, frames }) => ({
    name,
    frames: frames.map(({ sprite, duration }) => ({ picture: sprite.picture, duration })),
  }));
  return { path: `${animation.name}.ase`, reel: reelOf(canvas, drawn), sprites };
}

/** Each tile is a sequence of its own, and a blank one has no sprite. `stem` is the sprites' name without tag. */
function tiledFrames(
  path: string,
  stem: string,
  all: readonly AnimationSequence[],
  sheet: PackedSheet,
): Rebuilt | undefined {
  const tags = Array.from(
    groupBy(all, ({ name }) => name.replace(TILE, '')),
    ([name, sequences]) => {
      const start = joined(stem, name);
      const tiles = [...sheet.sprites].flatMap(([spriteName, sprite]) => {
        const [, number, column, row] = /^(?:_(\d{3,5}))?_(\d+)_(\d+)$/.exec(spriteName.slice(start.length)) ?? [];
        if (!spriteName.startsWith(start) || column === undefined) return [];
        const { width, height } = sprite.picture;
        return { sprite, number, picture: { ...sprite.picture, x: Number(column) * width, y: Number(row) * height } };
      });
      return { name, sequences, tiles };
    },
  );
  const drawn = tags.flatMap(({ tiles }) => tiles);
  const furthest = (edge: (picture: Picture) => number): number =>
    drawn.reduce((most, { picture }) => Math.max(most, edge(picture)), 1);
  const canvas = { width: furthest(({ x, width }) => x + width), height: furthest(({ y, height }) => y + height) };
  checkImageSize(canvas.width, canvas.height);
  const runs = tags.map(({ name, sequences, tiles }) => {
    // Frames have numbers only where there are several.
    const length = tiles.reduce((most, { number }) => Math.max(most, number ? Math.max(Number(number) + 1, 2) : 1), 1);
    const frames = Array.from({ length }, (_, index) => {
      const picture = blankPicture(rectOf(canvas));
      for (const tile of tiles) if (Number(tile.number ?? 0) === index) pasteInto(picture, tile.picture);
      const { duration = USUAL_DURATION_MS } = sequences.map(({ frames }) => frames[index]).find(Boolean) ?? {};
      return { picture, duration };
    });
    return { name, frames };
  });
  const grid = drawn[0]?.sprite.canvas;
  return grid && { path, reel: reelOf(canvas, runs), sprites: drawn.map(({ sprite }) => sprite), grid };
}

function still(path: string, sprite: PackedSprite): Rebuilt {
  const frames = [{ picture: sprite.picture, duration: USUAL_DURATION_MS }];
  return { path, reel: { canvas: sprite.canvas, frames, tags: [] }, sprites: [sprite] };
}

/** What is left of an Aseprite file whose animation a bitmap of its name replaced: sprites, with no timing. */
function replacedBy(bitmap: Animation, sheet: PackedSheet, listed: Set<string>): Animation {
  const stem = fileName(bitmap.name);
  const isTiled = !sheet.sprites.has(`:img:${bitmap.name}`);
  const tags = [...sheet.sprites.keys()]
    .filter((name) => !listed.has(name) && `${name}_`.startsWith(`${stem}_`) && (!isTiled || TILE.test(name)))
    .map((name) =>
      name
        .slice(stem.length)
        .replace(isTiled ? TILE : /$/, '')
        .replace(/_\d{3,}$/, '')
        .slice(1),
    );
  return { ...bitmap, directions: [], sequences: [...new Set(tags)].map((name) => ({ ...UNTAGGED, name })) };
}

/** The files that a sheet was made from, given the animations that use it. */
export function rebuildSources(sheet: PackedSheet, animations: readonly Animation[]): Rebuilt[] {
  const listed = new Set(
    animations.flatMap(({ sequences }) => sequences.flatMap(({ frames }) => frames.map(({ sprite }) => sprite))),
  );
  const paths = new Set([...sheet.sprites.keys()].flatMap((name) => BITMAP.exec(name)?.[1] ?? []));
  const bitmaps = [...paths].flatMap((path) => {
    const sprite = sheet.sprites.get(`:img:${path}`);
    return sprite ? still(path, sprite) : (tiledFrames(path, `:img:${path}`, [UNTAGGED], sheet) ?? []);
  });
  const isOfBitmap = ({ sequences }: Animation): boolean => BITMAP.test(sequences[0]?.frames[0]?.sprite ?? '');
  const animated = animations
    // A name with a colon is one part of a file that was separated by its groups or tags.
    .filter(({ name }) => !name.includes(':'))
    .map((animation) => (isOfBitmap(animation) ? replacedBy(animation, sheet, listed) : animation))
    .flatMap((animation) => {
      const { name, sequences } = animation;
      const whole = sheet.sprites.get(`:img:${name}`);
      return whole
        ? wholeFrames(animation, whole, sheet, listed)
        : (tiledFrames(`${name}.ase`, fileName(name), sequences, sheet) ?? []);
    });
  return [...bitmaps, ...animated];
}
