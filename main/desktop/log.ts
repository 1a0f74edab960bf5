import fs from 'node:fs';
import path from 'node:path';
import { makeFolder, statOf } from '../../app/support/files.ts';
import { type Host, userFolder } from '../../app/support/host.ts';
import { isSystemError } from '../../app/support/system-error.ts';

const MOST_BYTES = 1024 ** 2;

/** What went wrong, for a user to attach to a report. One older file is kept. */
export class Log {
  readonly file: string;

  constructor(private readonly host: Host) {
    this.file = path.join(userFolder(host, 'data'), 'logs', 'groovebench.log');
  }

  write(source: 'shell' | 'engine' | 'page', text: string): void {
    // A report is public, and the home folder has the user's name in it.
    const line = `${new Date().toISOString()} ${source}: ${text.trimEnd().replaceAll(this.host.home, '~')}\n`;
    try {
      makeFolder(path.dirname(this.file));
      if ((statOf(this.file)?.size ?? 0) > MOST_BYTES) fs.renameSync(this.file, this.file.replace(/log$/, 'old.log'));
      fs.appendFileSync(this.file, line);
    } catch (error) {
      // There is nowhere left to say so.
      if (!isSystemError(error)) throw error;
    }
  }
}
