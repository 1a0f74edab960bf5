import path from 'node:path';
import type { Game } from '../../games/game.ts';
import { fileName, isTriggerFile } from '../../pure/mod-paths.ts';
import { isRecord } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import { FOLDER_META } from '../assets/metadata.ts';
import { roleOf } from '../assets/roles.ts';
import { SETTINGS } from '../mod-folder.ts';
import type { SourceFile } from '../source-file.ts';
import { rootOf } from '../yaml-file.ts';
import { SCHEMA_FILES } from './files.ts';
import type { Schema } from './schema.ts';

export const SCHEMA_NAMES = [
  'manifest',
  'groovebench',
  'meta',
  'dir-meta',
  'audio-event',
  'strings',
  'colours',
  'gameplay',
  'triggers',
  'map',
  'campaign',
] as const;

export type SchemaName = (typeof SCHEMA_NAMES)[number];

type Stored = Schema & { $ref?: string; allOf?: Stored[]; $schema?: string; definitions?: unknown };

/**
 * Which schema a file is checked by. Config elsewhere than in the known places has none. Nor has the text of a map or
 * a campaign: its own reader judges it, and its schema only helps with typing.
 */
export const schemaNameOf = memoized((file: SourceFile): SchemaName | undefined => {
  if (!file.path.includes('/')) return file.path.toLowerCase() === SETTINGS ? 'groovebench' : 'manifest';
  if (isTriggerFile(file.path)) return 'triggers';
  const role = roleOf(file);
  if (role === 'meta') return fileName(file.path).toLowerCase() === FOLDER_META ? 'dir-meta' : 'meta';
  if (role === 'event') return 'audio-event';
  if (role !== 'config' || file.extension === '.csv') return undefined;
  const folder = file.assetPath.split('/')[1];
  if (folder === 'strings') return 'strings';
  if (folder === 'gameplay' || folder === 'codex') return 'gameplay';
  return /^config\/art\/colours\./.test(file.assetPath) ? 'colours' : undefined;
});

/** Whether it follows a schema, and has no tree to show what it defines or uses. */
export function isUnparsed(file: SourceFile): boolean {
  return schemaNameOf(file) !== undefined && !rootOf(file);
}

/** The schemas as one game has them: references followed, and the other game's fields left out. */
export const schemasFor = memoized((game: Game): Record<SchemaName, Schema> => {
  const resolve = (stored: Stored, file: string): Schema => {
    const { $ref, allOf = [], properties, items, additionalProperties, ...own } = stored;
    if ($ref !== undefined) return resolve(...follow($ref, file));
    delete own.$schema;
    delete own.definitions;
    const schema: Schema = { ...allOf.reduce<Schema>((all, part) => ({ ...all, ...resolve(part, file) }), {}), ...own };
    if (items) schema.items = resolve(items, file);
    if (additionalProperties !== undefined)
      schema.additionalProperties = additionalProperties && resolve(additionalProperties, file);
    if (properties) {
      const kept = Object.entries(properties).filter(([, property]) => property['x-games']?.includes(game.id) ?? true);
      schema.properties = Object.fromEntries(kept.map(([key, property]) => [key, resolve(property, file)]));
    }
    return schema;
  };
  const entries = SCHEMA_NAMES.map((name) => [name, resolve({ $ref: `${name}.json` }, '')]);
  return Object.fromEntries(entries) as Record<SchemaName, Schema>;
});

function follow(reference: string, from: string): [target: Stored, file: string] {
  const [relative = '', pointer = ''] = reference.split('#');
  const file = relative === '' ? from : path.posix.join(path.posix.dirname(from), relative);
  const target = pointer
    .split('/')
    .slice(1)
    .reduce((parent, key) => (isRecord(parent) ? parent[key] : undefined), SCHEMA_FILES[file]);
  if (!isRecord(target)) throw new Error(`schemas/${from} refers to ${reference}, which does not exist`);
  return [target, file];
}

export function schemaOf(file: SourceFile, game: Game): Schema | undefined {
  const name = schemaNameOf(file);
  return name && schemasFor(game)[name];
}
