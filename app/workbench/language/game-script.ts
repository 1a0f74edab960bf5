import path from 'node:path';
import { withLineFeeds } from '../../edit/line-endings.ts';
import { originalAssetsOf } from '../../mod/base/load.ts';
import { scanFolder } from '../../mod/scan.ts';
import { scriptOf } from '../../mod/scripts.ts';
import { SourceFile, readFromDisk } from '../../mod/source-file.ts';
import type { Span } from '../../pure/line-index.ts';
import { editorSpan } from '../location.ts';
import type { Session } from '../session.ts';

export interface GameScript {
  text: string;
  /** Where it defines the member that was asked for. */
  span?: Span;
}

/** One of the game's scripts, if the game's folder is known and has it. `module` is as `require` takes it. */
export function readGameScript({ mod, environment }: Session, module: string, member = ''): GameScript | undefined {
  const folder = originalAssetsOf(mod.game, environment);
  const wanted = path.posix.join('lua', `${module}.lua`);
  const scanned = folder === undefined ? undefined : scanFolder(folder, ['lua']).files.find((it) => it.path === wanted);
  if (!scanned) return undefined;
  const file = new SourceFile(wanted, () => readFromDisk(scanned.absolutePath, scanned.stats.size));
  const text = file.attempt('unreadable-file', file.decoded).value?.text;
  if (text === undefined) return undefined;
  const { span } =
    scriptOf(file).value?.members.find(({ isExport, isWrite, name }) => isExport && isWrite && name === member) ?? {};
  return { text: withLineFeeds(text), span: span && editorSpan(file, span) };
}
