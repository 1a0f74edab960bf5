import { randomBytes } from 'node:crypto';
import { isAseprite, roleOf } from '../mod/assets/roles.ts';
import { schemaNameOf } from '../mod/schema/load.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { memoized } from '../support/memo.ts';

/** Which view opens a file. */
export type FileKind = 'yaml' | 'event' | 'lua' | 'text' | 'sprite' | 'palette' | 'clip' | 'map' | 'binary';

export function fileKindOf(file: SourceFile): FileKind {
  const role = roleOf(file);
  if (role === 'event' || role === 'clip' || role === 'map') return role;
  if (role === 'sprite') return file.assetPath.startsWith('image/palettes/') && !isAseprite(file) ? 'palette' : role;
  if (schemaNameOf(file) || ['.yaml', '.yml'].includes(file.extension)) return 'yaml';
  if (file.extension === '.lua') return 'lua';
  return ['.txt', '.csv', '.md', '.json'].includes(file.extension) ? 'text' : 'binary';
}

export function isTextFile(file: SourceFile): boolean {
  return ['yaml', 'event', 'lua', 'text'].includes(fileKindOf(file));
}

const RUN = randomBytes(3).toString('hex');
let versions = 0;

/** Differs for each version of a file, and costs no reading. */
export const versionOf = memoized<SourceFile, string>(() => `${RUN}${(versions++).toString(36)}`);

/** An image to show beside a name. */
export interface Thumbnail {
  path: string;
  version: string;
  /** Without it, the first frame. */
  sprite?: string;
}

export function thumbnailOf(file: SourceFile | undefined, sprite?: string): Thumbnail | undefined {
  return file && roleOf(file) === 'sprite' ? { path: file.path, version: versionOf(file), sprite } : undefined;
}
