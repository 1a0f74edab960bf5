import path from 'node:path';
import { naming } from '../formats/format-error.ts';
import { seriesOf } from '../formats/image/frame-names.ts';
import { readSheetJson } from '../formats/image/sheet-json.ts';
import { extensionOf } from '../pure/mod-paths.ts';
import { listOf } from '../pure/wording.ts';
import { isFile, isFolder, namesIn } from '../support/files.ts';
import { readGivenFile } from './change-mod.ts';

// The shells of Windows do not expand `*`, so one name on the command line brings the files that belong with it.

interface Gathered {
  paths: string[];
  notes: string[];
}

interface Use {
  /** It is cut as the options say, whatever lies beside it. */
  isSheet: boolean;
  isStill: boolean;
}

const PICTURE = /\.(a?png|gif|webp|bmp|jpe?g)$/i;
const STILL_PICTURE = /\.(png|bmp|jpe?g)$/i;

const named = (files: readonly string[], from: string): string =>
  listOf(files, { most: 3, show: (file) => path.relative(from, file) });
const filesIn = (folder: string): string[] => namesIn(folder).map((name) => path.join(folder, name));

function withItsJson(picture: string): string[] | undefined {
  const { dir, name } = path.parse(picture);
  const json = path.join(dir, `${name}.json`);
  return extensionOf(picture) === '.png' && isFile(json) ? [picture, json] : undefined;
}

function withItsPicture(json: string): string[] {
  const { dir, name } = path.parse(json);
  const { image = '' } = naming(json, () => readSheetJson(readGivenFile(json).bytes)).meta;
  const picture = path.join(dir, path.win32.basename(image));
  return [json, isFile(picture) ? picture : path.join(dir, `${name}.png`)];
}

/** Its PNGs, or else its other pictures. A folder in it may hold an animation too. */
function fromFolder(folder: string, { isSheet }: Use): Gathered {
  const own = filesIn(folder).filter((file) => PICTURE.test(file));
  const deeper = filesIn(folder)
    .filter(isFolder)
    .flatMap(filesIn)
    .filter((file) => PICTURE.test(file));
  const pictures = own.length > 0 ? own : deeper;
  const pngs = pictures.filter((file) => extensionOf(file) === '.png');
  const taken = pngs.length > 0 ? pngs : pictures;
  const left = [...own, ...deeper].filter((file) => !taken.includes(file));
  const [only = '', another] = taken;
  return {
    paths: (!another && !isSheet && withItsJson(only)) || taken,
    notes: left.length > 0 ? [`It was read without ${named(left, folder)}.`] : [],
  };
}

function fromSeries(file: string): Gathered {
  const { dir, base } = path.parse(file);
  const alike = namesIn(dir || '.').filter((name) => extensionOf(name) === extensionOf(base));
  const isNamed = (name: string): boolean =>
    name === base || (!alike.includes(base) && name.toLowerCase() === base.toLowerCase());
  const [first = base, ...rest] = seriesOf(alike, (name) => name).find(({ items }) => items.some(isNamed))?.items ?? [];
  return isNamed(first)
    ? { paths: [file, ...rest.map((name) => path.join(dir, name))], notes: [] }
    : { paths: [file], notes: [`Only ${base} was read. To take all its numbered frames, name ${first}.`] };
}

function companyOf(file: string, use: Use): Gathered {
  if (isFolder(file)) return fromFolder(file, use);
  const pair = extensionOf(file) === '.json' ? withItsPicture(file) : use.isSheet ? undefined : withItsJson(file);
  if (pair) return { paths: pair, notes: [] };
  return use.isSheet || use.isStill || !STILL_PICTURE.test(file) ? { paths: [file], notes: [] } : fromSeries(file);
}

export function gatherArtFiles(given: string[], use: Use): Gathered {
  const [only, another] = given;
  if (only === undefined || another !== undefined) return { paths: given, notes: [] };
  const { paths, notes } = companyOf(only, use);
  const read = `It was read from ${named(paths, isFolder(only) ? only : path.dirname(only))}.`;
  return { paths, notes: paths.length > 1 ? [read, ...notes] : notes };
}
