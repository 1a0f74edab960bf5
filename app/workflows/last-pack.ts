import fs from 'node:fs';
import path from 'node:path';
import { crc32 } from 'node:zlib';
import type { Finding } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { PackedBuild } from '../pack/assemble.ts';
import { digest } from '../support/digest.ts';
import type { DiskCache } from '../support/disk-cache.ts';
import { isFile } from '../support/files.ts';

export interface Built {
  build: PackedBuild;
  findings: Finding[];
}

interface Stored {
  inputs: string;
  findings: Finding[];
  build: Omit<PackedBuild, 'files'>;
  checksums: [name: string, crc: number][];
}

/** What was last packed into a folder. While neither it nor the mod has changed, the packer and the checks need not even load. */
export class LastPack {
  private readonly key: string;
  private readonly inputs: string;

  /** `options` stand for all that the result depends on besides the mod. */
  constructor(
    private readonly cache: DiskCache,
    private readonly mod: Mod,
    private readonly outDir: string,
    options: string[],
  ) {
    this.key = `last pack\0${outDir}`;
    this.inputs = digest(
      mod.game.id,
      ...options,
      JSON.stringify([mod.snapshot.hasSourceFolder, mod.snapshot.findings]),
      mod
        .files()
        .map((file) => `${file.path}\0${file.hash()}`)
        .join('\0'),
    );
  }

  recall(): Built | undefined {
    const stored = this.cache.read(this.key) as Stored | undefined;
    if (stored?.inputs !== this.inputs) return undefined;
    const files = new Map<string, Uint8Array>();
    for (const [name, checksum] of stored.checksums) {
      const file = path.join(this.outDir, name);
      const bytes = isFile(file) ? fs.readFileSync(file) : undefined;
      if (!bytes || crc32(bytes) !== checksum) return undefined;
      files.set(name, bytes);
    }
    return { findings: stored.findings, build: { ...stored.build, files } };
  }

  remember({ build: { files, ...build }, findings }: Built): void {
    if (this.mod.files().some((file) => file.failedToRead)) return;
    const stored: Stored = {
      inputs: this.inputs,
      findings,
      build,
      checksums: Array.from(files, ([name, bytes]) => [name, crc32(bytes)]),
    };
    this.cache.write(this.key, stored);
  }
}
