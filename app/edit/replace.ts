import vm from 'node:vm';
import type { Mod } from '../mod/mod.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { quote } from '../pure/wording.ts';
import { UserError } from '../support/user-error.ts';
import { type ChangeSet, Changes } from './changes.ts';

export interface Search {
  query: string;
  matchCase: boolean;
  isRegex?: boolean;
}

const PATIENCE_MS = 2000;

function patternOf({ query, matchCase, isRegex }: Search): RegExp {
  try {
    return new RegExp(isRegex ? query : query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), matchCase ? 'gm' : 'gim');
  } catch (error) {
    throw new UserError(
      `This is no regular expression: ${String(error).split(': ').at(-1)?.toLowerCase() ?? ''}.`,
      'Put a \\ before a character that should stand for itself.',
    );
  }
}

/** An expression such as (a+)+$ can run for years, and only `vm` can stop it. */
export function searching<T>(search: Search, work: (pattern: RegExp) => T): T {
  const pattern = patternOf(search);
  if (!search.isRegex) return work(pattern);
  try {
    return vm.runInNewContext('work(pattern)', { work, pattern }, { timeout: PATIENCE_MS }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UserError('That expression takes too long.', 'Avoid a repetition within a repetition, as in (a+)+.');
  }
}

/** Those that can be read. */
export function textsOf(files: readonly SourceFile[]): { file: SourceFile; text: string }[] {
  return files.flatMap((file) => {
    const text = file.attempt('', file.decoded).value?.text;
    return text === undefined ? [] : { file, text };
  });
}

/** With a regular expression, $1 and the like stand for its groups. */
export function planReplace(mod: Mod, files: readonly SourceFile[], search: Search, replacement: string): ChangeSet {
  const texts = textsOf(files);
  const written = search.isRegex ? replacement : replacement.replaceAll('$', '$$$$');
  const results = searching(search, (pattern) => texts.map(({ text }) => text.replace(pattern, written)));
  const changes = new Changes(mod);
  texts.forEach(({ file, text }, index) => results[index] !== text && changes.write(file.path, results[index] ?? text));
  return changes.finish(`Replace ${quote(search.query)} with ${quote(replacement)}`);
}
