import { LOG_COMMAND, asEscape, oneLine } from '../pure/wording.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Undefined if the text is not JSON. Notepad's byte-order mark does no harm. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
}

/** Indented JSON for stdout. Its strings hold nothing that a terminal, or the log of a CI, would act on. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2)
    .split('\n')
    .map((line) => oneLine(line).replace(LOG_COMMAND, (_, start: string) => start + asEscape('[')))
    .join('\n');
}

/** For a key that comes from a mod, and may be "constructor". */
export function ownValue<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A value that has already been written as JSON. */
export class JsonText<Value = unknown> {
  /** Only its type exists. */
  declare readonly value: Value;

  constructor(readonly text: string) {}
}
