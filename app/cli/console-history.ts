import path from 'node:path';
import * as z from 'zod';
import { writeAtomically } from '../support/files.ts';
import { type Host, userFolder } from '../support/host.ts';
import { readStored } from '../support/stored-json.ts';

const VERSION = 1;
const HISTORY = z.object({ version: z.literal(VERSION), lines: z.array(z.string()) });

const fileOf = (host: Host): string => path.join(userFolder(host, 'data'), 'console-history.json');

/** Newest first. */
export function readConsoleHistory(host: Host): string[] {
  return HISTORY.safeParse(readStored(fileOf(host))).data?.lines ?? [];
}

export function saveConsoleHistory(host: Host, lines: readonly string[]): void {
  writeAtomically(fileOf(host), JSON.stringify({ version: VERSION, lines }));
}
