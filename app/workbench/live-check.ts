import { setTimeout } from 'node:timers/promises';
import type { CheckResult } from '../check/check.ts';
import { withLineFeeds } from '../edit/line-endings.ts';
import type { Finding } from '../mod/finding.ts';
import { breathe } from '../support/breathe.ts';
import { editorSpan } from './location.ts';

/** The longest that the first check is held back. */
const FIRST_WAIT_MS = 1000;
/** After so long without an edit, the scripts that a hasty check passed over are checked too. */
const QUIET_MS = 1000;

/** Keeps checking the newest state of a mod. States that pass while a check runs are skipped. */
export class LiveCheck {
  /** Counts the finished checks. */
  revision = 0;
  last?: CheckResult;
  private running?: Promise<void>;
  private isStale = false;
  private isProvisional = false;
  private readonly wanted = new AbortController();
  /** The first check takes every core, so it waits until the mod is on the screen, or its findings are needed. */
  readonly started = setTimeout(FIRST_WAIT_MS, undefined, { signal: this.wanted.signal }).catch(() => undefined);

  constructor(
    private readonly check: (isHasty: boolean) => Promise<CheckResult>,
    private readonly onDone: (error?: unknown) => void,
  ) {}

  get isRunning(): boolean {
    return this.running !== undefined;
  }

  schedule(): void {
    this.isStale = true;
    this.running ??= this.run(true);
  }

  start(): void {
    this.wanted.abort();
  }

  async settled(): Promise<Finding[]> {
    this.start();
    this.complete();
    while (this.running) {
      await this.running;
      this.complete();
    }
    return this.findings();
  }

  async settledWithin(milliseconds: number): Promise<void> {
    if (this.running) await Promise.race([this.running, setTimeout(milliseconds, undefined, { ref: false })]);
  }

  /** With their spans and fixes as an editor needs them. */
  findings(): Finding[] {
    const mod = this.last?.context.mod;
    return (this.last?.findings ?? []).map((finding) => {
      const { span, fix } = finding;
      const file = span && mod?.file(finding.file);
      if (!file) return finding;
      const edits = fix?.edits.map((edit) => ({ ...editorSpan(file, edit), text: withLineFeeds(edit.text) })) ?? [];
      return { ...finding, span: editorSpan(file, span), fix: fix && { ...fix, edits } };
    });
  }

  private complete(): void {
    if (this.isProvisional) this.running ??= this.run(false);
  }

  private async run(isHasty: boolean): Promise<void> {
    let failure: unknown;
    try {
      await this.started;
      await breathe();
      this.isStale = this.isProvisional = false;
      this.last = await this.check(isHasty);
      this.isProvisional = this.last.context.isProvisional;
    } catch (error) {
      failure = error;
    }
    const revision = ++this.revision;
    this.running = this.isStale ? this.run(true) : undefined;
    if (this.isProvisional)
      void setTimeout(QUIET_MS, undefined, { ref: false }).then(() => revision === this.revision && this.complete());
    this.onDone(failure);
  }
}
