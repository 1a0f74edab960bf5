import path from 'node:path';
import { planArtImport } from '../../edit/art/import-art.ts';
import type { ColourRoles } from '../../edit/art/ramps.ts';
import type { ArtSource } from '../../edit/art/request.ts';
import type { Tag } from '../../formats/image/reel.ts';
import { SOURCES } from '../../pure/mod-paths.ts';
import { UsageError } from '../../support/user-error.ts';
import { gatherArtFiles } from '../art-files.ts';
import { type ChangeOptions, changeMod, readGivenFile } from '../change-mod.ts';
import type { ExitCode } from '../context.ts';

export interface ImportOptions extends ChangeOptions, Omit<ArtSource, 'path' | 'files' | 'slot'> {
  to: string;
  tags?: Tag[];
  snap?: boolean;
  army?: string[];
  skin?: string[];
}

function rolesOf({ snap, army = [], skin = [] }: ImportOptions): ColourRoles | undefined {
  const chosen = [...army.map((hex) => [hex, 'army'] as const), ...skin.map((hex) => [hex, 'skin'] as const)];
  return snap || chosen.length > 0 ? Object.fromEntries(chosen) : undefined;
}

export function importArt(named: string[], options: ImportOptions): Promise<ExitCode> {
  const { to, frame, margin, spacing, scale, backdrop, asTag, move, tags } = options;
  if (move && asTag === undefined) throw new UsageError('--move shifts the frames of one tag.', 'Give --as-tag too.');
  const { paths, notes } = gatherArtFiles(named, {
    isSheet: (frame ?? margin ?? spacing) !== undefined,
    isStill: /\.png$/i.test(to),
  });
  const files = paths.map(readGivenFile);
  return changeMod(options, async ({ authoring }) => {
    const known = await authoring();
    const fromMod = path.posix.normalize(
      (path.isAbsolute(to) ? path.relative(known.mod.root, to) : to).replaceAll('\\', '/'),
    );
    const changes = await planArtImport(known, {
      ...{ files, frame, margin, spacing, scale, backdrop, asTag, move, tags },
      path: /^(image|sprite)\//.test(fromMod) ? `${SOURCES}/${fromMod}` : fromMod,
      keepsOrder: tags !== undefined,
      roles: rolesOf(options),
    });
    return { ...changes, notes: [...notes.map((message) => ({ message })), ...changes.notes] };
  });
}
