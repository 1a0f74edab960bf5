import { structuredPatch } from 'diff';
import { FormatError } from '../formats/format-error.ts';
import { decodeText } from '../formats/text.ts';
import { extensionOf } from '../pure/mod-paths.ts';
import { digest } from '../support/digest.ts';
import type { ChangeSet, FileChange, Note } from './changes.ts';
import { withLineFeeds } from './line-endings.ts';

export interface DiffLine {
  /** "…" stands between two stretches. */
  mark: '+' | '-' | ' ' | '…';
  text: string;
}

export interface FilePreview {
  path: string;
  change: 'created' | 'changed' | 'deleted' | 'moved';
  movedFrom?: string;
  /** Empty for a file that is not text. */
  lines: DiffLine[];
}

export interface Preview {
  title: string;
  /** The same for the same change to the same files. */
  key: string;
  files: FilePreview[];
  notes: Note[];
}

const TEXT_EXTENSIONS = ['.yaml', '.yml', '.meta', '.lua', '.txt', '.csv', '.json', '.md'];
const CONTEXT_LINES = 2;
const MOST_LINES = 400;
const PATIENCE_MS = 1000;

export function textDiff(before: string, after: string): DiffLine[] {
  const patch = structuredPatch('', '', before, after, '', '', { context: CONTEXT_LINES, timeout: PATIENCE_MS });
  const lines = (patch?.hunks ?? []).flatMap((hunk, index): DiffLine[] => [
    ...(index > 0 ? [{ mark: '…', text: '' } as const] : []),
    ...hunk.lines.flatMap((line) =>
      (['+', '-', ' '] as const).filter((mark) => line.startsWith(mark)).map((mark) => ({ mark, text: line.slice(1) })),
    ),
  ]);
  return patch && lines.length <= MOST_LINES
    ? lines
    : [...lines.slice(0, MOST_LINES), { mark: '…', text: 'The rest is too long to show.' }];
}

function linesOf({ path, before, after }: FileChange): DiffLine[] {
  const textOf = (bytes?: Uint8Array): string => (bytes ? withLineFeeds(decodeText(bytes).text) : '');
  try {
    return TEXT_EXTENSIONS.includes(extensionOf(path)) ? textDiff(textOf(before), textOf(after)) : [];
  } catch (error) {
    if (error instanceof FormatError) return [];
    throw error;
  }
}

export function previewOf({ title, files, notes }: ChangeSet): Preview {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const movedAway = new Set(files.map(({ movedFrom }) => movedFrom));
  const shown = files
    .filter(({ path, after }) => after ?? !movedAway.has(path))
    .map((file): FilePreview => {
      const { path, before, after, movedFrom } = file;
      const change = movedFrom !== undefined ? 'moved' : !after ? 'deleted' : before ? 'changed' : 'created';
      return { path, change, movedFrom, lines: linesOf({ ...file, before: byPath.get(movedFrom ?? path)?.before }) };
    });
  return {
    title,
    key: digest(files.map(({ path, before = '', after = '' }) => digest(path, before, after)).join()),
    files: shown,
    notes,
  };
}
