import { groupBy } from '../../pure/collections.ts';
import { withoutExtension, withoutFirstFolder } from '../../pure/mod-paths.ts';
import { memoized } from '../../support/memo.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';

/** What packing makes of a file. */
export type Role = 'config' | 'sprite' | 'clip' | 'event' | 'map' | 'binary' | 'meta' | 'unsupported';

const FOLDER_ROLES = new Map<string, Role>([
  ['config', 'config'],
  ['image', 'sprite'],
  ['sprite', 'sprite'],
  ['audio', 'clip'],
  ['audio_event', 'event'],
  ...['font', 'bitmap_font', 'animation', 'material', 'spritesheet', 'shader', 'texture', 'mesh'].map(
    (folder) => [folder, 'unsupported'] as const,
  ),
]);

export function firstFolder({ assetPath }: SourceFile): string {
  return assetPath.slice(0, Math.max(assetPath.indexOf('/'), 0));
}

export function isMapFolder(file: SourceFile): boolean {
  return ['maps', 'campaigns'].includes(firstFolder(file));
}

export function isAseprite({ extension }: SourceFile): boolean {
  return extension === '.ase' || extension === '.aseprite';
}

export const roleOf = memoized((file: SourceFile): Role => {
  if (file.extension === '.meta') return 'meta';
  if (isMapFolder(file) && ['.map', '.cmp'].includes(file.extension)) return 'map';
  return FOLDER_ROLES.get(firstFolder(file)) ?? 'binary';
});

const filesByRole = memoized((mod: Mod) => groupBy(mod.sources, roleOf));

/** In file order. */
export function filesOf(mod: Mod, role: Role): readonly SourceFile[] {
  return filesByRole(mod).get(role) ?? [];
}

/** The name by which the game knows a file's asset. For art, that is its animation. */
export function assetNameOf(file: SourceFile, { id, game }: Mod): string {
  const inFolder = withoutFirstFolder(file.assetPath);
  switch (roleOf(file)) {
    case 'config':
      return withoutExtension(inFolder) + (game.takesModSuffix(inFolder) ? `__${id}` : '');
    case 'sprite':
    case 'event':
      return withoutExtension(inFolder);
    case 'clip':
      return inFolder;
    default:
      return file.assetPath;
  }
}

export function gameplayFiles(mod: Mod): SourceFile[] {
  return filesOf(mod, 'config').filter(({ assetPath }) => assetPath.startsWith('config/gameplay/'));
}

/** The modules on which the game calls `init()`, in that order. */
export function initializedScripts(mod: Mod): SourceFile[] {
  return mod.sources.filter(
    ({ assetPath, extension }) => extension === '.lua' && /^lua\/initialized\/[^/]+$/.test(assetPath),
  );
}

/** The name that `require` and `scriptName` use. */
export function moduleNameOf({ assetPath }: SourceFile): string {
  return withoutExtension(withoutFirstFolder(assetPath));
}
