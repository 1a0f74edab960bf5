import fs from 'node:fs';
import path from 'node:path';
import { planArtImport } from '../../edit/art/import-art.ts';
import type { ColourRoles } from '../../edit/art/ramps.ts';
import { type GivenFile, byNumber } from '../../edit/art/read-art.ts';
import { naming } from '../../formats/format-error.ts';
import type { Size } from '../../formats/image/geometry.ts';
import type { Tag } from '../../formats/image/reel.ts';
import { readSheetJson } from '../../formats/image/sheet-json.ts';
import { SOURCES } from '../../pure/mod-paths.ts';
import { listOf } from '../../pure/wording.ts';
import { isFile, isFolder, namesIn } from '../../support/files.ts';
import { type ChangeOptions, changeMod, readGivenFile } from '../change-mod.ts';
import type { ExitCode } from '../context.ts';

export interface ImportOptions extends ChangeOptions {
  to: string;
  frame?: Size;
  tags?: Tag[];
  snap?: boolean;
  army?: string[];
  skin?: string[];
}

/** walk_1.png brings walk_2.png and the rest along. The shells of Windows do not expand `*`. */
function sequenceOf(file: string): string[] {
  const { dir, base } = path.parse(file);
  const shapeOf = (name: string): string => name.replace(/\d+(?=\.png$)/i, '\0');
  const sequence = namesIn(dir || '.')
    .filter((name) => shapeOf(name) === shapeOf(base))
    .sort(byNumber);
  return sequence.length > 1 && sequence[0] === base ? sequence.map((name) => path.join(dir, name)) : [file];
}

/** The files that belong with the one that was named. With a frame size, it is a sheet on its own. */
function companyOf(file: string, isCut: boolean): string[] {
  if (isFolder(file))
    return namesIn(file)
      .filter((name) => /\.png$/i.test(name))
      .map((name) => path.join(file, name));
  const { dir, name, ext } = path.parse(file);
  if (ext.toLowerCase() === '.json') {
    const { image = '' } = naming(file, () => readSheetJson(readGivenFile(file).bytes)).meta;
    const named = path.join(dir, path.win32.basename(image));
    return [file, isFile(named) ? named : path.join(dir, `${name}.png`)];
  }
  if (isCut || ext.toLowerCase() !== '.png') return [file];
  const json = path.join(dir, `${name}.json`);
  return fs.existsSync(json) ? [file, json] : sequenceOf(file);
}

function rolesOf({ snap, army = [], skin = [] }: ImportOptions): ColourRoles | undefined {
  const chosen = [...army.map((hex) => [hex, 'army'] as const), ...skin.map((hex) => [hex, 'skin'] as const)];
  return snap || chosen.length > 0 ? Object.fromEntries(chosen) : undefined;
}

export function importArt(named: string[], options: ImportOptions): Promise<ExitCode> {
  const { to, frame, tags } = options;
  const [only] = named;
  const files: GivenFile[] = (
    only !== undefined && named.length === 1 ? companyOf(only, frame !== undefined) : named
  ).map(readGivenFile);
  return changeMod(options, async ({ authoring }) => {
    const known = await authoring();
    const fromMod = path.posix.normalize(
      (path.isAbsolute(to) ? path.relative(known.mod.root, to) : to).replaceAll('\\', '/'),
    );
    const target = /^(image|sprite)\//.test(fromMod) ? `${SOURCES}/${fromMod}` : fromMod;
    const changes = await planArtImport(known, { path: target, files, frame, tags, roles: rolesOf(options) });
    const read =
      files.length > named.length
        ? [
            {
              message: `It was read from ${listOf(
                files.map(({ name }) => path.basename(name)),
                { most: 3 },
              )}.`,
            },
          ]
        : [];
    return { ...changes, notes: [...read, ...changes.notes] };
  });
}
