import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { PackContents } from '../../app/inspect/contents.ts';
import { configIn } from '../../app/games/packed-mod.ts';
import { ModFolder } from '../../app/mod/mod-folder.ts';
import { openMod } from '../../app/mod/open-mod.ts';
import { buildMod } from '../../app/pack/build.ts';
import { isMapText } from '../../app/pure/mod-paths.ts';
import { tempFolder, writeFiles } from './files.ts';

export const MANIFEST = 'id: Test\nname: Test\nauthor: Someone\ndescription: A test.\n';

const TOP_LEVEL = ['manifest.yaml', 'groovebench.yaml'];

/** A mod on disk. Paths are from assets_src/, but for the manifest, the settings, triggers/ and the texts in maps/. */
export function makeMod(files = {}, root = tempFolder()) {
  const placed = Object.entries(files).map(([name, data]) => [
    TOP_LEVEL.includes(name) || name.startsWith('triggers/') || isMapText(name) ? name : `assets_src/${name}`,
    data,
  ]);
  fs.mkdirSync(path.join(root, 'assets_src'), { recursive: true });
  return writeFiles(root, { 'manifest.yaml': MANIFEST, ...Object.fromEntries(placed) });
}

/** A machine with no game on it. */
export function emptyHost(platform = 'linux', env = {}) {
  const home = tempFolder();
  return { platform, home, env };
}

export const open = (root, options = {}) => openMod(new ModFolder(root), { host: emptyHost(), ...options });

export const build = (files, options = {}) =>
  buildMod(open(typeof files === 'string' ? files : makeMod(files), options));

/** Builds a mod that must pack, and reads the result back. */
export async function packed(files, options = {}) {
  const { value, findings } = await build(files, options);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  const contents = new PackContents({ origin: 'test', files: value.files });
  const { codec } = contents.game;
  return {
    ...value,
    findings,
    contents,
    entry: plain(contents.record.entry),
    names: (kind) => contents.assets.filter((asset) => asset.kind === kind).map(({ name }) => name),
    metadata: (kind, name) => Object.fromEntries(contents.find(kind, name).metadata),
    bytes: (kind, name) => Buffer.from(contents.find(kind, name).data),
    config: (name) => plain(configIn(contents, contents.find('config', name))),
    animation: (name) => codec.decodeAnimation(contents.find('animation', name).data),
    event: (name) => codec.decodeEvent(contents.find('event', name).data).map(plain),
    sheet: (name) => Object.fromEntries(contents.sheet(contents.find('sheet', name)).sprites),
    texels: async (sheet, sprite) => [...(await contents.spritesOf(contents.find('sheet', sheet))).get(sprite).pixels],
  };
}

/** The errors of a mod that must not pack. */
export async function errorsOf(files, options = {}) {
  const { value, findings } = await build(files, options);
  expect(value).toBeUndefined();
  return findings.filter(({ severity }) => severity === 'error');
}

/** A config tree as ordinary values. */
export function plain(node) {
  if (node.type === 'map') return Object.fromEntries([...node.value].map(([key, value]) => [key, plain(value)]));
  return node.type === 'list' ? node.value.map(plain) : (node.value ?? null);
}
