import fs from 'node:fs';
import path from 'node:path';
import { PackContents } from '../inspect/contents.ts';
import { releaseNotes } from '../inspect/release-notes.ts';
import { readModZip } from '../install/zip.ts';
import { hasContent, isFile, retryWhileLocked, statOf, writeAtomically } from '../support/files.ts';

/** The last two zips of a mod that differed. An export whose save was cancelled can thus be repeated with the same notes. */
export class Exports {
  private readonly latest: string;
  private readonly previous: string;

  constructor(store: string) {
    this.latest = path.join(store, 'exports', 'latest.zip');
    this.previous = path.join(store, 'exports', 'previous.zip');
  }

  record(zip: Uint8Array): void {
    if (hasContent(this.latest, zip)) return;
    if (isFile(this.latest)) retryWhileLocked(() => fs.renameSync(this.latest, this.previous), process.platform);
    writeAtomically(this.latest, zip);
  }

  /** Of the latest. `since` is when the one before it was made. */
  async notes(): Promise<{ since: number; text: string } | undefined> {
    const since = statOf(this.previous)?.mtimeMs;
    if (since === undefined || !isFile(this.latest)) return undefined;
    const contentsOf = async (file: string): Promise<PackContents> => new PackContents(await readModZip(file));
    return { since, text: await releaseNotes(await contentsOf(this.previous), await contentsOf(this.latest)) };
  }
}
