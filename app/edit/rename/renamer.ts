import { isLuaName } from '../../formats/lua/literal.ts';
import type { TextEdit } from '../../mod/finding.ts';
import type { Mod } from '../../mod/mod.ts';
import { isUnparsed } from '../../mod/schema/load.ts';
import { isScript } from '../../mod/scripts.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { textsOf } from '../../mod/symbols/bind-maps.ts';
import type { Kind } from '../../mod/symbols/kinds.ts';
import { type FileSpan, usagesOf } from '../../mod/symbols/usages.ts';
import { groupBy } from '../../pure/collections.ts';
import { isMapText } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { renderText } from '../yaml/render.ts';
import { binaryMapNote } from './binary-maps.ts';

/** A text map with mistakes is read without the items that have them. */
const unparsedFiles = memoized((mod: Mod) => {
  const whole = new Set(
    textsOf(mod)
      .filter(({ isWhole }) => isWhole)
      .map(({ file }) => file),
  );
  return mod.files().filter((file) => isUnparsed(file) || (isMapText(file.path) && !whole.has(file)));
});

/** In "imp and simple", only the whole word. */
function withWord(text: string, from: string, to: string): string {
  const word = new RegExp(`(?<!\\w)${from.replace(/\W/g, '\\$&')}(?!\\w)`, 'g');
  return text.replace(word.test(text) ? word : from, () => to);
}

/** Gathers the parts of a rename. Text is edited before files move, and each place once. */
export class Renamer {
  readonly changes: Changes;
  private readonly edits = new Map<string, { file: SourceFile; edit: TextEdit }>();
  private readonly doubts = new Map<string, FileSpan & { name: string; to?: string }>();
  private readonly moves = new Map<string, string>();
  private readonly kept: { path: string; key: string; value: string }[] = [];

  constructor(
    readonly authoring: Authoring,
    /** The keys of the doubts that the modder has settled. */
    private readonly confirmed: readonly string[] = [],
  ) {
    this.changes = new Changes(authoring.mod);
  }

  /** Changes every certain use, and notes the rest. */
  rename(kind: Kind, from: string, to: string): void {
    if (from === to) return;
    this.refuseUnreadable(from);
    const { certain, possible, maps } = usagesOf(this.authoring.mod, this.authoring.symbols, kind, from);
    for (const place of certain) this.replace(place, from, to);
    for (const place of possible) this.doubt(place, from, to);
    for (const file of maps) this.noteMap(file, from);
  }

  /** A file that does not parse hides its uses of a name. */
  refuseUnreadable(name: string): void {
    const mentions = (file: SourceFile): boolean => file.attempt('', file.decoded).value?.text.includes(name) ?? true;
    const broken = unparsedFiles(this.authoring.mod).find(mentions);
    if (broken)
      throw new UserError(
        `${broken.path} may use ${quote(name)}, but cannot be read.`,
        'Fix that file first: checking says what is wrong with it.',
      );
  }

  replace({ file, span: { start, end } }: FileSpan, from: string, to: string): void {
    const written = file.decoded().text.slice(start, end);
    const isLuaWord = isScript(file) && written === from && !/["'[]/.test(file.decoded().text.charAt(start - 1));
    if (isLuaWord && !isLuaName(to))
      throw new UserError(
        `${file.path} has ${quote(from)} as a name in its code, where ${quote(to)} cannot stand.`,
        'Use only a to z, digits and underscores, and no word of Lua such as "end".',
      );
    const isPlainYaml = !isScript(file) && written === from;
    if (!written.includes(from) || (!isPlainYaml && /["'\\]/.test(to)))
      this.doubt({ file, span: { start, end } }, from);
    else
      this.edits.set(`${file.path} ${start}`, {
        file,
        edit: { start, end, text: isPlainYaml ? renderText(to, 'plain') : withWord(written, from, to) },
      });
  }

  /** With `to`, the modder can have it changed all the same. */
  doubt(place: FileSpan, name: string, to?: string): void {
    this.doubts.set(`${place.file.path} ${place.span.start}`, { ...place, name, to });
  }

  noteMap(file: SourceFile, name: string): void {
    const note = binaryMapNote(file, name);
    if (!this.changes.notes.some((other) => other.file === note.file && other.message === note.message))
      this.changes.notes.push(note);
  }

  move(from: string, to: string): void {
    this.moves.set(from, to);
  }

  /** A key for a `.meta` or a text map, by its path after the moves. */
  keep(path: string, key: string, value: string): void {
    this.kept.push({ path, key, value });
  }

  finish(title: string): ChangeSet {
    const { changes } = this;
    const doubts = [...this.doubts].filter(([key]) => !this.edits.has(key));
    for (const [key, { name, to, ...place }] of doubts)
      if (to !== undefined && this.confirmed.includes(key)) this.replace(place, name, to);
    for (const [{ path }, edits] of groupBy(this.edits.values(), ({ file }) => file))
      changes.editText(
        path,
        edits.map(({ edit }) => edit),
      );
    for (const [from, to] of this.moves) changes.move(from, to);
    for (const { path, key, value } of this.kept) changes.editYaml(path, { type: 'set', path: [key], value });
    for (const [key, { file, span, name, to }] of doubts) {
      const { line } = file.lines().position(span.start);
      const isTaken = this.edits.has(key);
      const verdict = isTaken ? 'Changed, as you chose' : `Not changed, since it may not mean this ${quote(name)}`;
      changes.notes.push({
        file: this.moves.get(file.path) ?? file.path,
        line,
        message: `${verdict}: ${file.lines().lineText(line).trim().slice(0, 100)}`,
        ...(to !== undefined && { doubt: { key, isTaken } }),
      });
    }
    for (const { file, severity, message } of this.authoring.mod.snapshot.findings)
      if (severity === 'error') changes.notes.push({ file, message: `Not looked at, and not changed. ${message}` });
    return changes.finish(title);
  }
}
