import { type LuaOutline, outlineOf } from '../formats/lua/outline.ts';
import { readLua } from '../formats/lua/read.ts';
import type { LuaTree } from '../formats/lua/tree.ts';
import { memoized } from '../support/memo.ts';
import { firstFolder } from './assets/roles.ts';
import type { Outcome } from './finding.ts';
import type { SourceFile } from './source-file.ts';

/** `require` finds these without a file. */
export const STANDARD_MODULES = ['_G', 'coroutine', 'debug', 'io', 'math', 'os', 'package', 'string', 'table', 'utf8'];

export function isScript(file: SourceFile): boolean {
  return file.extension === '.lua' && firstFolder(file) === 'lua';
}

/** As much as can be made out, also of a script that does not parse. */
export const treeOf = memoized((file: SourceFile): LuaTree =>
  readLua(file.attempt('', file.decoded).value?.text ?? ''),
);

export const scriptOf = memoized((file: SourceFile): Outcome<LuaOutline> =>
  file.attempt('lua-syntax', () => {
    // A file that cannot be read has an empty tree, and says why here.
    file.decoded();
    const tree = treeOf(file);
    if (tree.error) throw tree.error;
    return outlineOf(tree);
  }),
);

/** The names that a script offers to those that require it. It is closed if there can be no others. */
export function exportsOf({ members, returns }: LuaOutline): { names: string[]; isClosed: boolean } {
  const written = members.filter(({ isExport, isWrite }) => isExport && isWrite);
  const names = written.flatMap(({ name }) => name ?? []);
  return { names, isClosed: returns === 'table' && names.length === written.length };
}
