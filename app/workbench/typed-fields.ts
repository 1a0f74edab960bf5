import fs from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../support/files.ts';
import { isRecord } from '../support/json.ts';
import { readStored } from '../support/stored-json.ts';

const VERSION = 1;

/** What is in the fields that change the mod only once they are finished. It is on disk as it is typed. */
export class TypedFields {
  private readonly file: string;

  constructor(store: string) {
    this.file = path.join(store, 'typed.json');
  }

  /** By field, as it was stored: the caller verifies each. */
  all(): Record<string, unknown> {
    const { fields } = readStored(this.file) ?? {};
    return isRecord(fields) ? fields : {};
  }

  /** Undefined forgets it. */
  keep(field: string, typed: object | undefined): void {
    const fields = { ...this.all(), [field]: typed };
    if (Object.values(fields).every((other) => other === undefined)) fs.rmSync(this.file, { force: true });
    else writeAtomically(this.file, JSON.stringify({ version: VERSION, fields }), { flush: false });
  }
}
