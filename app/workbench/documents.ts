import type { ChangeSet } from '../edit/changes.ts';
import { requireFile } from '../edit/file-operations.ts';
import { withLineEndingsOf, withLineFeeds } from '../edit/line-endings.ts';
import { locateInMod } from '../edit/mod-path.ts';
import { naming } from '../formats/format-error.ts';
import { type DecodedText, PLAIN_UTF8, type TextEncoding, encodeText } from '../formats/text.ts';
import { fileName } from '../pure/mod-paths.ts';
import { UserError } from '../support/user-error.ts';
import type { Draft } from './drafts.ts';
import type { Session } from './session.ts';

/** A text file as an editor holds it, with LF line endings. */
export interface DocumentState {
  text: string;
  /** The hash of the file that `text` is, or began from. */
  base: string;
  encoding: TextEncoding;
  lineEnding: 'LF' | 'CRLF';
  /** If there are unsaved edits, and another program has changed the file since they began. */
  conflict?: { theirs?: string };
}

function onDisk({ saved }: Session, path: string): { hash: string; content?: DecodedText } {
  const file = saved.file(path);
  return { hash: file?.hash() ?? '', content: file?.attempt('', file.decoded).value };
}

export function readDocument(session: Session, path: string): DocumentState {
  const draft = session.drafts.get(path);
  const { hash, content } = onDisk(session, path);
  const { text, encoding } = draft ?? naming(path, requireFile(session.saved, path).decoded);
  return {
    text: withLineFeeds(text),
    base: draft?.base ?? hash,
    encoding,
    lineEnding: text.includes('\r\n') ? 'CRLF' : 'LF',
    conflict: draft && draft.base !== hash ? { theirs: content && withLineFeeds(content.text) } : undefined,
  };
}

export function setDraft(session: Session, path: string, text: string, base: string): void {
  locateInMod(session.root, path);
  const original = onDisk(session, path).content ?? session.drafts.get(path);
  try {
    session.drafts.put({
      path,
      base,
      text: withLineEndingsOf(original?.text ?? '', text),
      encoding: original?.encoding ?? PLAIN_UTF8,
    });
  } finally {
    session.update();
  }
}

function write(session: Session, draft: Draft, title: string): void {
  const { path } = draft;
  if (draft.base !== onDisk(session, path).hash) {
    throw new UserError(
      `${path} was changed by another program, and has unsaved edits here too.`,
      'Open it, and choose which version to keep.',
    );
  }
  const before = naming(path, () => session.saved.file(path)?.bytes());
  session.writer.apply({ title, files: [{ path, before, after: naming(path, () => encodeText(draft)) }] });
  session.drafts.delete(path);
}

/** One file that cannot be saved does not keep the others from it. */
export function saveDrafts(session: Session, paths?: readonly string[]): void {
  session.rescan();
  const failures: unknown[] = [];
  for (const draft of session.drafts.all().filter(({ path }) => paths?.includes(path) ?? true)) {
    try {
      write(session, draft, `Save ${fileName(draft.path)}`);
    } catch (error) {
      failures.push(error);
    }
  }
  session.rescan();
  if (failures.length > 0) throw failures[0];
}

export function saveAsUtf8(session: Session, path: string): void {
  const file = requireFile(session.mod, path);
  const draft = session.drafts.get(path) ?? { path, base: file.hash(), ...naming(path, file.decoded) };
  write(session, { ...draft, encoding: PLAIN_UTF8 }, `Save ${fileName(path)} as UTF-8`);
  session.rescan();
}

/** In a conflict: the edits stay, and saving will replace the other program's version. */
export function keepDraft(session: Session, path: string): void {
  const draft = session.drafts.get(path);
  if (draft) session.drafts.put({ ...draft, base: onDisk(session, path).hash });
  session.update();
}

/** The edits go into the history, from where they can be brought back. */
export function discardDraft(session: Session, path: string): void {
  if (!session.drafts.get(path)) return;
  const files = [{ path, before: requireFile(session.mod, path).bytes(), after: session.saved.file(path)?.bytes() }];
  session.writer.remember({ title: `Discard unsaved edits of ${fileName(path)}`, files });
  session.drafts.delete(path);
  session.update();
}

/** Changes are planned on top of unsaved edits, so the files that they touch are saved first. */
export function applyChanges(session: Session, changes: Pick<ChangeSet, 'title' | 'files'>): string | undefined {
  saveDrafts(
    session,
    changes.files.map(({ path }) => path),
  );
  try {
    return session.writer.apply(changes);
  } finally {
    session.rescan();
  }
}

/** Puts back one file as it was before a change, whatever has happened to it since. */
export function planRestore({ writer, mod }: Session, id: string, path: string): ChangeSet {
  const earlier = writer.history.read(id).files.find((file) => file.path === path)?.before;
  if (!earlier) throw new UserError(`That change has no earlier version of ${path}.`, 'Choose another change.');
  return {
    title: `Restore ${fileName(path)}`,
    files: [{ path, before: naming(path, () => mod.file(path)?.bytes()), after: earlier }],
    notes: [],
  };
}
