import { UserError } from '../support/user-error.ts';

/** Bytes or text that cannot be read. Formats know no file names: the caller adds the name. */
export class FormatError extends UserError {
  constructor(
    message: string,
    hint: string,
    /** Where in the text, for text formats. */
    readonly offset?: number,
  ) {
    super(message, hint);
  }
}

export function damaged(detail: string): FormatError {
  return new FormatError(
    `The file is cut off or damaged: ${detail}.`,
    'Restore it from a backup, or save or download it again.',
  );
}

/** Runs a reader, and puts the file's name in front of what it complains of. */
export function naming<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw withFileName(file, error);
  }
}

export function withFileName(file: string, error: unknown): unknown {
  return error instanceof FormatError ? new UserError(`${file}: ${error.message}`, error.hint) : error;
}

export function unreadableData(): FormatError {
  return damaged('its compressed data cannot be read');
}
