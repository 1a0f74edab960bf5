import { naming } from '../formats/format-error.ts';
import { PLAIN_UTF8, decodeText, encodeText } from '../formats/text.ts';
import type { TextEdit } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import { groupBy } from '../pure/collections.ts';
import { lazy } from '../support/memo.ts';
import { UserError } from '../support/user-error.ts';
import { checkNewPath, locateInMod } from './mod-path.ts';
import { applyEdits } from './text-edits.ts';
import { editYaml } from './yaml/edit.ts';
import type { YamlOperation } from './yaml/operation.ts';

/** What a file is besides its content. */
export interface Traits {
  mode?: number;
  /** What it holds, if it is a link. */
  link?: string;
}

/** Without `before` the file is new, and without `after` it is deleted. */
export interface FileChange {
  /** Relative to the mod, with "/". */
  path: string;
  before?: Uint8Array;
  after?: Uint8Array;
  /** For a new file that takes the place of a deleted one. */
  movedFrom?: string;
  /** The writer fills these in, so that an undo can bring them back. */
  was?: Traits;
  becomes?: Traits;
}

/** What a change leaves for the modder to look at. */
export interface Note {
  message: string;
  file?: string;
  line?: number;
  /** It is about a part that could not be done. */
  isFailure?: boolean;
  /** It is about a match that a rename changes only if it is given this key. */
  doubt?: { key: string; isTaken: boolean };
}

/** Changes to several files that stand or fall together. */
export interface ChangeSet {
  title: string;
  files: FileChange[];
  notes: Note[];
}

export function inverse(files: readonly FileChange[]): FileChange[] {
  const movedTo = new Map(files.map(({ path, movedFrom }) => [movedFrom, path]));
  return files.map(({ path, before, after, was, becomes }) => ({
    path,
    before: after,
    after: before,
    movedFrom: movedTo.get(path),
    was: becomes,
    becomes: was,
  }));
}

/** Gathers changes to a mod, each on top of the last. Nothing is written. */
export class Changes {
  readonly notes: Note[] = [];
  private readonly files = new Map<string, FileChange>();
  /** Every path that has or had a file, by its lower case. */
  private readonly spellings = lazy(() =>
    groupBy(
      this.mod.filesAndTests().map(({ path }) => path),
      (path) => path.toLowerCase(),
    ),
  );

  constructor(readonly mod: Mod) {}

  bytes(path: string): Uint8Array | undefined {
    const change = this.files.get(path);
    return change ? change.after : this.original(path);
  }

  text(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes && naming(path, () => decodeText(bytes).text);
  }

  /** Text keeps the encoding that the file had. */
  write(path: string, content: string | Uint8Array): void {
    const bytes = this.bytes(path);
    if (!bytes) this.claim(path);
    const encoded = (text: string): Uint8Array =>
      encodeText({ text, encoding: bytes ? decodeText(bytes).encoding : PLAIN_UTF8 });
    this.put(path, typeof content === 'string' ? naming(path, () => encoded(content)) : content);
  }

  create(path: string, content: string | Uint8Array): void {
    if (this.bytes(path)) throw existsAlready(path);
    this.write(path, content);
  }

  /** A path that no file has, in any case: `stem` and `ending`, with a number between them if need be. */
  freePath(stem: string, ending: string): string {
    let path = stem + ending;
    for (let number = 2; this.spellings().has(path.toLowerCase()); number++) path = `${stem}_${number}${ending}`;
    return path;
  }

  editText(path: string, edits: readonly TextEdit[]): void {
    this.write(path, applyEdits(this.text(path) ?? '', edits));
  }

  /** Creates the file if it is missing. */
  editYaml(path: string, ...operations: YamlOperation[]): void {
    for (const operation of operations)
      this.editText(
        path,
        naming(path, () => editYaml(this.text(path) ?? '', operation)),
      );
  }

  remove(path: string): void {
    this.put(path, undefined);
  }

  move(from: string, to: string): void {
    const bytes = this.bytes(from);
    if (!bytes || from === to) return;
    this.remove(from);
    this.claim(to);
    this.put(to, bytes, from);
  }

  finish(title: string): ChangeSet {
    const differs = ({ before, after }: FileChange): boolean =>
      before && after ? Buffer.compare(before, after) !== 0 : before !== after;
    return { title, files: [...this.files.values()].filter(differs), notes: this.notes };
  }

  private original(path: string): Uint8Array | undefined {
    return naming(path, () => this.mod.file(path)?.bytes());
  }

  private put(path: string, after: Uint8Array | undefined, movedFrom = this.files.get(path)?.movedFrom): void {
    locateInMod(this.mod.root, path);
    this.files.set(path, { path, before: this.original(path), after, movedFrom });
  }

  /** Names that differ only by case are one file on Windows. */
  private claim(path: string): void {
    checkNewPath(path);
    const wanted = path.toLowerCase();
    const alike = this.spellings().get(wanted) ?? [];
    const taken = alike.find((other) => !this.files.has(other) || this.bytes(other));
    if (taken !== undefined) throw existsAlready(taken);
    this.spellings().set(wanted, [path, ...alike]);
  }
}

function existsAlready(path: string): UserError {
  return new UserError(`${path} exists already.`, 'Choose another name, or delete that file first.');
}
