import fs from 'node:fs';
import { FormatError } from '../formats/format-error.ts';
import { LIMITS } from '../formats/limits.ts';
import { type DecodedText, decodeText } from '../formats/text.ts';
import { LineIndex, type Span } from '../pure/line-index.ts';
import { extensionOf, withoutFirstFolder } from '../pure/mod-paths.ts';
import { formatSize } from '../pure/wording.ts';
import { digest } from '../support/digest.ts';
import { lazy } from '../support/memo.ts';
import { explainSystemError, isSystemError } from '../support/system-error.ts';
import { type Finding, type Outcome, type Problem, wholeFileFinding } from './finding.ts';

/**
 * One version of one file. It is read and decoded once, and all that is worked out from it is kept
 * against this object, so a file that has not changed costs nothing the next time.
 */
export class SourceFile {
  /** From `assets_src/`, composed: macOS stores accents apart from their letters, and packs must agree. */
  readonly assetPath: string;
  readonly extension: string;
  readonly bytes: () => Uint8Array;
  /** Empty if the file cannot be read. */
  readonly hash = lazy(() => {
    if (this.knownHash !== undefined) return this.knownHash;
    const { value } = this.attempt('unreadable-file', this.bytes);
    return value ? digest(value) : '';
  });
  readonly decoded = lazy((): DecodedText => decodeText(this.bytes()));
  readonly lines = lazy(() => new LineIndex(this.decoded().text));
  private state: 'unread' | 'read' | 'failed' = 'unread';

  constructor(
    /** Relative to the mod, with "/". */
    readonly path: string,
    read: () => Uint8Array,
    /** From an earlier run, which saves reading the file at all. */
    private readonly knownHash?: string,
  ) {
    this.assetPath = withoutFirstFolder(path).normalize('NFC');
    this.extension = extensionOf(path);
    this.bytes = lazy(() => {
      this.state = 'failed';
      const bytes = read();
      // Results are kept by the hash, so they must not be made from other content.
      if (knownHash !== undefined && digest(bytes) !== knownHash)
        throw new UnreadableFile('The file changed while it was being used.', 'Try again.');
      this.state = 'read';
      return bytes;
    });
  }

  static ofText(path: string, text: string): SourceFile {
    return new SourceFile(path, () => Buffer.from(text));
  }

  /** A file that was locked may be free by now. */
  get failedToRead(): boolean {
    return this.state === 'failed';
  }

  /** Nothing is known of its content yet, so nothing about it can be out of date. */
  get isUntouched(): boolean {
    return this.state === 'unread' && this.knownHash === undefined;
  }

  isReadable(): boolean {
    return this.attempt('', this.bytes).value !== undefined;
  }

  /** Whether `hash` costs no reading. */
  get isHashAtHand(): boolean {
    return this.state === 'read' || (this.state === 'unread' && this.knownHash !== undefined);
  }

  /** Whether this was read, and a newer version has the same bytes. */
  isKnownToEqual(newer: SourceFile): boolean {
    return this.isHashAtHand && this.hash() === newer.hash();
  }

  finding(span: Span | undefined, problem: Problem): Finding {
    const finding = wholeFileFinding(this.path, problem);
    return span
      ? Object.assign(finding, this.lines().position(span.start), { span: { start: span.start, end: span.end } })
      : finding;
  }

  /** Runs a reader of this file, and makes a finding of any FormatError. */
  attempt<T>(rule: string, read: () => T): Outcome<T> {
    try {
      return { value: read(), findings: [] };
    } catch (error) {
      return this.failure(rule, error);
    }
  }

  failure(rule: string, error: unknown): Outcome<never> {
    if (!(error instanceof FormatError)) throw error;
    const { message, hint, offset } = error;
    const span = offset === undefined ? undefined : { start: offset, end: offset + 1 };
    const problem = { rule: error instanceof UnreadableFile ? 'unreadable-file' : rule, message, hint };
    return { findings: [this.finding(span, { ...problem, severity: 'error' })] };
  }
}

class UnreadableFile extends FormatError {}

export function readFromDisk(absolutePath: string, size: number): Uint8Array {
  if (size > LIMITS.fileBytes) {
    throw new UnreadableFile(
      `The file is ${formatSize(size)}, over the limit of ${formatSize(LIMITS.fileBytes)}.`,
      'Make it smaller, or move it out of the mod.',
    );
  }
  try {
    return fs.readFileSync(absolutePath);
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const { cause, hint } = explainSystemError(error);
    throw new UnreadableFile(`The file cannot be read: ${cause}.`, hint);
  }
}
