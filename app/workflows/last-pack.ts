import fs from 'node:fs';
import path from 'node:path';
import { PACK_NAMES } from '../games/packed-mod.ts';
import type { Finding } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import type { PackedBuild } from '../pack/assemble.ts';
import { digest } from '../support/digest.ts';
import type { DiskCache } from '../support/disk-cache.ts';
import { stampOf } from '../support/files.ts';
import { lazy } from '../support/memo.ts';

export interface Built {
  build: PackedBuild;
  findings: Finding[];
}

interface Stored {
  inputs: string;
  findings: Finding[];
  build: Omit<PackedBuild, 'files'>;
  /** Of the output folder's pack files, by name. */
  stamps: [name: string, stamp: string][];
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
    if (stored?.inputs !== this.inputs || String(stored.stamps) !== String(this.stamps())) return undefined;
    // Only zipping and installing need them.
    const files = lazy(
      () => new Map(stored.stamps.map(([name]) => [name, fs.readFileSync(path.join(this.outDir, name))])),
    );
    const build = {
      ...stored.build,
      get files() {
        return files();
      },
    };
    return { findings: stored.findings, build };
  }

  remember({ build: { id, name, versionHash, assetCount, size }, findings }: Built): void {
    if (this.mod.files().some((file) => file.failedToRead)) return;
    const stored: Stored = {
      inputs: this.inputs,
      findings,
      build: { id, name, versionHash, assetCount, size },
      stamps: this.stamps(),
    };
    this.cache.write(this.key, stored);
  }

  private stamps(): Stored['stamps'] {
    return PACK_NAMES.flatMap((name): Stored['stamps'] => {
      const stats = fs.statSync(path.join(this.outDir, name), { throwIfNoEntry: false });
      return stats ? [[name, stampOf(stats)]] : [];
    });
  }
}
