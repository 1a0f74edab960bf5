import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { crc32 } from 'node:zlib';
import { digest } from './digest.ts';
import { namesIn, writeAtomically } from './files.ts';
import { type Host, userFolder } from './host.ts';
import { BUILD_ID } from './product.ts';
import { isSystemError } from './system-error.ts';

const MOST_BYTES = 512 * 1024 ** 2;
/** Counting the cache costs a `stat` an entry, so it is done once this share of the limit has been added. */
const COUNT_EVERY = 1 / 16;
const TALLY = 'written';
const CHECKSUM_SIZE = 4;

/**
 * Results by a key that covers all they depend on. An entry is written whole under a name of its own, so any
 * number of processes may share the folder. One that is damaged, or a disk that fails, is only a miss.
 */
export class DiskCache {
  constructor(
    readonly folder: string,
    private readonly mostBytes = MOST_BYTES,
  ) {}

  static of(host: Host): DiskCache {
    return new DiskCache(path.join(userFolder(host, 'cache'), 'results'));
  }

  async remember<T>(key: string, compute: () => T | Promise<T>): Promise<T> {
    const found = this.read(key) as T | undefined;
    if (found !== undefined) return found;
    const value = await compute();
    this.write(key, value);
    return value;
  }

  read(key: string): unknown {
    const name = this.nameOf(key);
    try {
      const bytes = fs.readFileSync(path.join(this.folder, name));
      const body = bytes.subarray(CHECKSUM_SIZE);
      return bytes.readUInt32LE() === crc32(body, crc32(name)) ? v8.deserialize(body) : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, value: unknown): void {
    const name = this.nameOf(key);
    const body = v8.serialize(value);
    const checksum = Buffer.alloc(CHECKSUM_SIZE);
    checksum.writeUInt32LE(crc32(body, crc32(name)));
    try {
      writeAtomically(path.join(this.folder, name), Buffer.concat([checksum, body]), { flush: false });
      this.tally(body.length);
    } catch (error) {
      if (!isSystemError(error)) throw error;
    }
  }

  private nameOf(key: string): string {
    return digest(BUILD_ID, key).slice(0, 40);
  }

  /** The tally file grows by a byte for each block written, by any process. */
  private tally(size: number): void {
    const BLOCK = 4096;
    const file = path.join(this.folder, TALLY);
    fs.appendFileSync(file, Buffer.alloc(Math.ceil(size / BLOCK)));
    if (fs.statSync(file).size * BLOCK < this.mostBytes * COUNT_EVERY) return;
    fs.rmSync(file, { force: true });
    this.evict(BLOCK);
  }

  /** Removes the entries that were used longest ago, until there is room for the next round of writes. */
  private evict(block: number): void {
    const entries = namesIn(this.folder).flatMap((name) => {
      const file = path.join(this.folder, name);
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      return stats
        ? [{ file, size: Math.ceil(stats.size / block) * block, used: Math.max(stats.atimeMs, stats.mtimeMs) }]
        : [];
    });
    let room = this.mostBytes * (1 - COUNT_EVERY);
    for (const { file, size } of entries.sort((a, b) => b.used - a.used)) {
      room -= size;
      if (room < 0) fs.rmSync(file, { force: true });
    }
  }
}
