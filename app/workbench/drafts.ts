import fs from 'node:fs';
import path from 'node:path';
import { WESTERN, isCodePage } from '../formats/code-pages.ts';
import { FormatError } from '../formats/format-error.ts';
import { type DecodedText, PLAIN_UTF8, encodeText, isTextEncoding } from '../formats/text.ts';
import { MANIFEST_NAME, SETTINGS, type Snapshot } from '../mod/mod-folder.ts';
import { SourceFile } from '../mod/source-file.ts';
import { SOURCES, isMapText, isTest, isTriggerFile } from '../pure/mod-paths.ts';
import { digest } from '../support/digest.ts';
import { namesIn, writeAtomically } from '../support/files.ts';
import { isRecord } from '../support/json.ts';
import { memoized } from '../support/memo.ts';
import { inFileOrder } from '../support/order.ts';
import { readStored } from '../support/stored-json.ts';

const VERSION = 1;

/** A file's text with edits that are not saved yet. */
export interface Draft extends DecodedText {
  path: string;
  /** The hash of the file that the edits began from. If the disk has another, they conflict. */
  base: string;
}

const fileOfDraft = memoized(
  (draft: Draft) =>
    new SourceFile(draft.path, () => {
      try {
        return encodeText(draft);
      } catch (error) {
        // Saving will say that the file's encoding lacks a character. Checking need not stop for it.
        if (error instanceof FormatError) return encodeText({ ...draft, encoding: PLAIN_UTF8 });
        throw error;
      }
    }),
);

/** A mod's unsaved edits. Each is on disk as soon as it is made, so a crash loses none. */
export class Drafts {
  private readonly folder: string;
  private readonly byPath = new Map<string, Draft>();

  constructor(store: string) {
    this.folder = path.join(store, 'unsaved');
    for (const name of namesIn(this.folder).filter((found) => found.endsWith('.json'))) {
      const stored = readStored(path.join(this.folder, name));
      if (isDraft(stored)) this.byPath.set(stored.path, inItsOwnCodePage(stored));
    }
  }

  get(modPath: string): Draft | undefined {
    return this.byPath.get(modPath);
  }

  all(): Draft[] {
    return [...this.byPath.values()];
  }

  put(draft: Draft): void {
    this.byPath.set(draft.path, draft);
    writeAtomically(this.fileOf(draft.path), JSON.stringify({ ...draft, version: VERSION }), { flush: false });
  }

  delete(modPath: string): void {
    if (this.byPath.delete(modPath)) fs.rmSync(this.fileOf(modPath), { force: true });
  }

  /** The mod as it would be if all were saved. */
  laidOver(snapshot: Snapshot): Snapshot {
    const files = this.all().map(fileOfDraft);
    const laid = (saved: readonly SourceFile[], belongs: (modPath: string) => boolean): readonly SourceFile[] => {
      const replaced = saved.map((file) => files.find((draft) => draft.path === file.path) ?? file);
      const added = files.filter((file) => belongs(file.path) && !replaced.includes(file));
      return added.length > 0 ? inFileOrder([...replaced, ...added]) : replaced;
    };
    return {
      ...snapshot,
      manifestFile: files.find((file) => MANIFEST_NAME.test(file.path)) ?? snapshot.manifestFile,
      settingsFile: files.find((file) => file.path.toLowerCase() === SETTINGS) ?? snapshot.settingsFile,
      sources: laid(snapshot.sources, (modPath) => modPath.toLowerCase().startsWith(`${SOURCES}/`)),
      tests: laid(snapshot.tests, isTest),
      triggers: laid(snapshot.triggers, isTriggerFile),
      maps: laid(snapshot.maps, isMapText),
    };
  }

  private fileOf(modPath: string): string {
    return path.join(this.folder, `${digest(modPath).slice(0, 20)}.json`);
  }
}

/** A draft may have been read as Windows-1252, where its language tells another code page. */
function inItsOwnCodePage(draft: Draft): Draft {
  if (draft.encoding.name !== WESTERN) return draft;
  const file = fileOfDraft(draft);
  const reread = file.attempt('', file.decoded).value;
  return reread && isCodePage(reread.encoding.name) ? { ...draft, ...reread } : draft;
}

function isDraft(stored: unknown): stored is Draft {
  return (
    isRecord(stored) &&
    stored.version === VERSION &&
    isTextEncoding(stored.encoding) &&
    [stored.path, stored.base, stored.text].every((value) => typeof value === 'string')
  );
}
