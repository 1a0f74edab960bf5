import { FormatError } from '../formats/format-error.ts';
import { type LuaOutline, outlineOf } from '../formats/lua/outline.ts';
import { parseLua } from '../formats/lua/parse.ts';
import type { LuaModule } from '../games/base-index.ts';
import { memoized } from '../support/memo.ts';
import { firstFolder } from './assets/roles.ts';
import type { Outcome } from './finding.ts';
import type { SourceFile } from './source-file.ts';

/** `require` finds these without a file. */
export const STANDARD_MODULES = ['_G', 'coroutine', 'debug', 'io', 'math', 'os', 'package', 'string', 'table', 'utf8'];

export function isScript(file: SourceFile): boolean {
  return file.extension === '.lua' && firstFolder(file) === 'lua';
}

export const scriptOf = memoized((file: SourceFile): Outcome<LuaOutline> =>
  file.attempt('lua-syntax', () => {
    const chunk = parseLua(file.decoded().text);
    try {
      return outlineOf(chunk);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new FormatError('An expression in the script is too long to read.', 'Split it into several statements.');
    }
  }),
);

/** What a script offers to those that require it. */
export function moduleOf({ members, returns }: LuaOutline): LuaModule {
  const written = members.filter(({ isExport, isWrite }) => isExport && isWrite);
  const named = written.flatMap(({ name, declares }) =>
    name === undefined ? [] : [[name, declares ?? null] as const],
  );
  return { members: Object.fromEntries(named), isClosed: returns === 'table' && named.length === written.length };
}
