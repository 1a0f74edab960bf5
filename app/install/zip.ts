import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { PACK, type PackFiles } from '../games/packed-mod.ts';
import { isLitter } from '../mod/scan.ts';
import { fileName, folderOf } from '../pure/mod-paths.ts';
import { listOf, quote } from '../pure/wording.ts';
import { sortedByKey } from '../support/order.ts';
import { isSystemError } from '../support/system-error.ts';
import { UserError } from '../support/user-error.ts';
import { type PackSource, checkPackSize, packNameOf } from './packed-files.ts';

/** A fixed date keeps the zip of one build the same. */
const ENTRY_DATE = new Date('2020-01-01T00:00:00Z');
const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** What players download: one folder, to be unzipped into their mods folder. */
export async function modZip(id: string, files: PackFiles): Promise<Buffer> {
  const { ZipArchive } = await import('archiver');
  const archive = new ZipArchive({ zlib: { level: 9 } });
  for (const [name, bytes] of sortedByKey(files))
    archive.append(Buffer.from(bytes), { name: `${id}/${name}`, date: ENTRY_DATE });
  const [zip] = await Promise.all([buffer(archive), archive.finalize()]);
  return zip;
}

/** Reads the pack files into memory. Nothing is ever extracted under a name that the zip chose. */
export async function readModZip(file: string, content?: Buffer): Promise<PackSource> {
  let zip: yauzl.ZipFile | undefined;
  try {
    const options = { lazyEntries: true, autoClose: false };
    zip = await (content
      ? promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(content, options)
      : promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(file, options));
    const entries = await listEntries(zip);
    const folder = modFolderIn(file, entries);
    const files = new Map<string, Uint8Array>();
    for (const entry of entries) {
      const name = packNameOf(fileName(entry.fileName));
      if (name && folderOf(entry.fileName) === folder) files.set(name, await readEntry(file, zip, entry));
    }
    return { origin: path.join(file, folder), files };
  } catch (error) {
    throw explained(file, error);
  } finally {
    zip?.close();
  }
}

function escapes(file: string, entry: string): UserError {
  return new UserError(
    `${file} has an entry that would land outside the mod's folder: ${quote(entry)}.`,
    'Do not install or unzip it. Ask its author for another copy.',
  );
}

function explained(file: string, error: unknown): unknown {
  if (error instanceof UserError || isSystemError(error) || !(error instanceof Error)) return error;
  const outside = /^(?:invalid relative path|absolute path): (.*)/s.exec(error.message)?.[1];
  if (outside !== undefined) return escapes(file, outside);
  return new UserError(`${file} is not a zip, or is cut off or damaged (${error.message}).`, 'Download it again.');
}

function listEntries(zip: yauzl.ZipFile): Promise<yauzl.Entry[]> {
  return new Promise((resolve, reject) => {
    const entries: yauzl.Entry[] = [];
    zip.on('entry', (entry: yauzl.Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.on('end', () => resolve(entries));
    zip.on('error', reject);
    zip.readEntry();
  });
}

function modFolderIn(file: string, entries: readonly yauzl.Entry[]): string {
  const link = entries.find(
    ({ externalFileAttributes }) => ((externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK,
  );
  if (link) throw escapes(file, link.fileName);
  const folders = entries
    .map((entry) => entry.fileName)
    .filter((name) => packNameOf(fileName(name)) === PACK.mod && !name.split('/').some(isLitter))
    .map(folderOf);
  const [folder] = folders;
  if (folder === undefined) {
    throw new UserError(
      `${file} has no ${PACK.mod}.`,
      'If it holds the sources of a mod, unzip it and install that folder.',
    );
  }
  if (folders.length > 1) {
    throw new UserError(
      `${file} holds several mods: ${listOf(folders.map(quote), { most: 5 })}.`,
      'Unzip it, and give each folder in turn.',
    );
  }
  return folder;
}

async function readEntry(file: string, zip: yauzl.ZipFile, entry: yauzl.Entry): Promise<Buffer> {
  const origin = path.join(file, entry.fileName);
  if (entry.isEncrypted())
    throw new UserError(`${origin} is protected by a password.`, 'Unzip it, and give the folder.');
  // yauzl stops a stream that outgrows the size stated here.
  checkPackSize(origin, entry.uncompressedSize);
  const bytes = await buffer(await promisify(zip.openReadStream.bind(zip))(entry));
  if (crc32(bytes) !== entry.crc32)
    throw new UserError(`${origin} is damaged: its checksum is wrong.`, 'Download it again.');
  return bytes;
}
