// Measures how often a sheet is cut rightly without being told how: npm run frame-size-guesses -- FOLDER
// Each Aseprite file of a unit in the folder's mods is laid out as sheets. Its first frames stand for an artist's strip.
import fs from 'node:fs';
import path from 'node:path';
import { rectOf } from '../app/formats/image/geometry.ts';
import { findGrid } from '../app/formats/image/grid-guess.ts';
import { type Picture, blankPicture, cropped, movedBy, pasteInto } from '../app/formats/image/picture.ts';
import type { Reel } from '../app/formats/image/reel.ts';
import { cellsOf } from '../app/formats/image/sheet-grid.ts';
import { wargroove1 } from '../app/games/wargroove-1/game.ts';
import { reelOf } from '../app/mod/sprites/reel.ts';

const LAYOUTS = [
  { title: 'a strip', columns: 8, rows: 1, margin: 0, spacing: 0 },
  { title: 'a grid', columns: 6, rows: 4, margin: 0, spacing: 0 },
  { title: 'a strip with 1 px between frames', columns: 8, rows: 1, margin: 0, spacing: 1 },
  { title: 'a grid with 2 px around and between frames', columns: 6, rows: 4, margin: 2, spacing: 2 },
];

type Layout = (typeof LAYOUTS)[number];

function sheetOf({ canvas, frames }: Reel, { columns, rows, margin, spacing }: Layout): Picture {
  const length = (count: number, size: number): number => 2 * margin + count * (size + spacing) - spacing;
  const sheet = blankPicture(rectOf({ width: length(columns, canvas.width), height: length(rows, canvas.height) }));
  frames.slice(0, columns * rows).forEach(({ picture }, index) => {
    const x = margin + (index % columns) * (canvas.width + spacing);
    const y = margin + Math.floor(index / columns) * (canvas.height + spacing);
    pasteInto(sheet, movedBy(cropped(picture, rectOf(canvas)), { x, y }));
  });
  return sheet;
}

/** Whether every frame is found, and in step. How much of the empty space around it counts as its own cannot be told. */
function isCutRightly(reel: Reel, layout: Layout): boolean {
  const sheet = sheetOf(reel, layout);
  const grid = findGrid(sheet);
  const { columns, rows } = cellsOf(sheet, grid);
  return (
    columns === layout.columns &&
    rows === layout.rows &&
    grid.frame.width + grid.spacing.x === reel.canvas.width + layout.spacing &&
    (rows === 1 || grid.frame.height + grid.spacing.y === reel.canvas.height + layout.spacing)
  );
}

const [folder] = process.argv.slice(2);
if (folder === undefined) throw new Error('Name a folder that holds mods with units.');
const files = fs
  .readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((file) => /[\\/]image[\\/]units[\\/].*\.ase(prite)?$/.test(file));
const results = LAYOUTS.map((layout) => ({ layout, right: 0, tried: 0 }));
for (const file of files) {
  const reel = await reelOf(fs.readFileSync(path.join(folder, file)), wargroove1);
  for (const result of results.filter(({ layout }) => layout.columns * layout.rows <= reel.frames.length)) {
    result.tried++;
    if (isCutRightly(reel, result.layout)) result.right++;
  }
}
for (const { layout, right, tried } of results) console.log(`${layout.title}: ${right} of ${tried}`);
