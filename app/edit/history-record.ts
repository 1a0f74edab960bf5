import { isRecord } from '../support/json.ts';
import type { FileChange } from './changes.ts';
import { isSourcePath } from './mod-path.ts';

/** The `change.json` of an entry of the history. */
export interface HistoryRecord {
  title: string;
  time: number;
  /** With the size of each side that exists. */
  files: (Omit<FileChange, 'before' | 'after'> & { before?: number; after?: number })[];
  /** By the name of each side's file. An entry without them is verified by its sizes. */
  checksums?: Record<string, unknown>;
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isCount: Test = (value) => Number.isSafeInteger(value) && Number(value) >= 0;
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const shaped =
  (fields: Record<string, Test>): Test =>
  (value) =>
    isRecord(value) && Object.entries(fields).every(([key, test]) => test(value[key]));

const isTraits = shaped({ mode: optional(isCount), link: optional(isText) });
const isFileEntry = shaped({
  path: (value) => typeof value === 'string' && isSourcePath(value),
  before: optional(isCount),
  after: optional(isCount),
  movedFrom: optional(isText),
  was: optional(isTraits),
  becomes: optional(isTraits),
});

export function isHistoryRecord(stored: unknown): stored is HistoryRecord {
  return shaped({
    title: isText,
    time: isCount,
    files: (files) => Array.isArray(files) && files.length > 0 && files.every(isFileEntry),
    checksums: optional(isRecord),
  })(stored);
}
