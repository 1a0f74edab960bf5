import fs from 'node:fs';
import { isRecord, parseJson } from './json.ts';
import { unlessMissing } from './system-error.ts';

/** A JSON file of ours. Undefined if it is missing or damaged. */
export function readStored(file: string): Record<string, unknown> | undefined {
  const stored = parseJson(unlessMissing(() => fs.readFileSync(file, 'utf8')) ?? '');
  return isRecord(stored) ? stored : undefined;
}
