import { UserError } from './user-error.ts';

const IN_USE = {
  cause: 'it is in use by another program, or you may not access it',
  hint: 'Close the game and any program that has the file open, check its permissions, then try again.',
};
const FULL = { cause: 'the disk is full', hint: 'Free some space, then try again.' };
const FILE_IN_THE_WAY = { cause: 'a file is where a folder should be', hint: 'Check the path, or move that file.' };

const EXPLANATIONS: Record<string, { cause: string; hint: string }> = {
  EACCES: IN_USE,
  EBUSY: IN_USE,
  EPERM: IN_USE,
  EDQUOT: FULL,
  ENOSPC: FULL,
  EEXIST: FILE_IN_THE_WAY,
  ENOTDIR: FILE_IN_THE_WAY,
  EISDIR: { cause: 'a folder is where a file should be', hint: 'Check the path, or move that folder.' },
  ELOOP: { cause: 'it is a link that leads back to itself', hint: 'Delete the link.' },
  ENAMETOOLONG: { cause: 'the path is too long', hint: 'Use a shorter name, or a folder nearer the top of the drive.' },
  ENOENT: { cause: 'it does not exist', hint: 'Check the path.' },
  EROFS: { cause: 'the drive is read-only', hint: 'Choose a folder that can be written to.' },
  EXDEV: {
    cause: 'the folder is on another drive than the folder that holds it',
    hint: 'Name a folder inside that drive, rather than the drive itself.',
  },
};

export function isSystemError(error: unknown): error is NodeJS.ErrnoException & { code: string } {
  return error instanceof Error && 'syscall' in error && 'code' in error;
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return isSystemError(error) && codes.includes(error.code);
}

export function explainSystemError(error: NodeJS.ErrnoException): { cause: string; hint: string } {
  return (
    EXPLANATIONS[error.code ?? ''] ?? { cause: error.message, hint: 'Check the file and its drive, then try again.' }
  );
}

/** The error as the user should see it, or undefined if it is a fault of ours. */
export function asUserError(error: unknown): UserError | undefined {
  if (error instanceof UserError) return error;
  if (!isSystemError(error)) return undefined;
  const { cause, hint } = explainSystemError(error);
  return new UserError(`Cannot use ${error.path ?? 'a file'}: ${cause}.`, hint);
}

/** Runs a file operation for which a missing file is an answer, not a failure. */
export function unlessMissing<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
    throw error;
  }
}
