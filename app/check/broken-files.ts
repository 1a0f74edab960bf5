import type { SourceFile } from '../mod/source-file.ts';
import { memoizedByItems } from '../support/memo.ts';

/**
 * Files that do not parse. What they define and use is unknown, so a rule holds back for a name that stands in one,
 * rather than bury the one error. For every other name it goes on.
 */
export class BrokenFiles {
  private readonly text: string;

  constructor(files: readonly SourceFile[]) {
    this.text = files.map((file) => file.attempt('', file.decoded).value?.text ?? '').join('\n');
  }

  /** Whether the name stands in one, and not only as a part of a longer word. */
  mention(name: string): boolean {
    return this.has(name, (word) => word);
  }

  /** Whether a word in one starts so. */
  mentionStart(start: string): boolean {
    return this.has(start, (_, opening) => opening);
  }

  /** Whether a script among them may give a value to a variable or a field of this name. */
  mayAssign(name: string): boolean {
    return this.has(name, (word) => `${word}[\\w \\t,.]*=(?!=)|function\\s+([\\w.]+[.:])?${word}|["']${word}["']`);
  }

  /** Whether a script among them may build the name from its start, as in "fx/spark_" .. colour. */
  mayBuild(name: string): boolean {
    const starts = this.text.matchAll(/["']([^"'\n]+)["']\s*\.\./g);
    return this.mention(name) || [...starts].some(([, start = '']) => name.startsWith(start));
  }

  private has(name: string, patternOf: (word: string, opening: string) => string): boolean {
    const opening = `(?<!\\w)${name.replace(/\W/g, '\\$&')}`;
    return (
      name !== '' && this.text.includes(name) && new RegExp(patternOf(`${opening}(?!\\w)`, opening)).test(this.text)
    );
  }
}

export const brokenFilesOf = memoizedByItems((files: readonly SourceFile[]) => new BrokenFiles(files));
