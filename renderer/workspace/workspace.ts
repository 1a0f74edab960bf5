import { createStore } from 'zustand';
import type { Finding } from '../../app/mod/finding.ts';
import type { SourceLine } from '../../app/pure/source-line.ts';
import type { Location } from '../../app/workbench/location.ts';
import type { EntryInfo } from '../../app/workbench/overview.ts';
import type { SessionStatus } from '../../app/workbench/session.ts';
import { call } from '../api/client.ts';
import { answer, queryClient, refresh } from '../api/queries.ts';
import { Simulator } from '../balance/simulator.ts';
import { Documents } from '../documents/documents.ts';
import { editorExtensions } from '../editor/extensions.ts';
import { tellOfUpdate } from '../home/update-notice.ts';
import { Playtest } from '../playtest/playtest.ts';
import { Typing } from '../typing/typing.ts';
import { toast } from '../ui/Toasts.tsx';
import { recall, remember } from '../ui/remembered.ts';
import { unitTab } from '../unit/unit-tab.ts';
import { ChangeLog } from './change-log.ts';
import { type OpenOptions, Tabs } from './tabs.ts';

export type SidebarView = 'content' | 'files' | 'search' | 'history';

interface WorkspaceState {
  status?: SessionStatus;
  /** The files whose edits are still on their way to the engine. */
  unsent?: string[];
  /** Why the engine does not answer. */
  lost?: unknown;
  sidebar: SidebarView;
  showsProblems: boolean;
}

/** Findings follow each keystroke. All else waits for a pause in the typing. */
const SETTLE_MS = 150;
const RETRY_MS = 1000;

/** One open mod, as the window has it. */
export class Workspace {
  readonly store = createStore<WorkspaceState>(() => recall('panels', { sidebar: 'content', showsProblems: false }));
  readonly tabs: Tabs;
  readonly documents: Documents;
  readonly changes: ChangeLog;
  readonly typing = new Typing(this);
  readonly playtest: Playtest;
  readonly simulator = new Simulator(this);
  /** A modder installs all day, and once is enough. */
  private hasToldOfUpdate = false;
  private settling?: ReturnType<typeof setTimeout>;

  constructor(
    /** The engine's key for it. */
    readonly mod: string,
    readonly root: string,
  ) {
    this.tabs = new Tabs(mod);
    this.documents = new Documents(
      mod,
      (path) => editorExtensions(this, path),
      (unsaved) =>
        // The next status may be long in coming, while the engine checks a large edit.
        this.store.setState(({ status }) => ({
          unsent: this.documents.unsent,
          status: status && unsaved ? { ...status, unsaved } : status,
        })),
    );
    this.changes = new ChangeLog(this);
    this.playtest = new Playtest(this);
    this.store.subscribe(({ sidebar, showsProblems }) => remember('panels', { sidebar, showsProblems }));
    this.tabs.store.subscribe(({ tabs }, before) => {
      for (const { id } of before.tabs) if (!tabs.some((tab) => tab.id === id)) this.documents.close(id);
    });
  }

  /** The files with unsaved edits, whether or not the engine has them yet. */
  get unsaved(): string[] {
    const { status, unsent = [] } = this.store.getState();
    return [...new Set([...(status?.unsaved ?? []), ...unsent])];
  }

  show({ path, span }: Location, options: OpenOptions = {}): void {
    this.tabs.open(path, { span, ...options });
  }

  /** A unit or a commander has a page. Any other entry is shown in its file. */
  showEntry(entry: EntryInfo, options: OpenOptions = {}): void {
    if (entry.unit === undefined) this.show(entry, options);
    else this.tabs.open(unitTab(entry.unit), options);
  }

  async showLine({ file: path, line }: SourceLine): Promise<void> {
    const doc = /\.(lua|ya?ml)$/i.test(path) ? (await this.documents.open(path)).state.doc : undefined;
    const { from: start = 0, to: end = 0 } = doc?.line(Math.min(Math.max(line, 1), doc.lines)) ?? {};
    this.show({ path, span: doc && { start, end } });
  }

  /** The fix is taken from a check of the text as it is now, since its offsets must be exact. */
  async applyFix({ file, rule, message, line }: Finding): Promise<void> {
    const findings = await this.documents.inStep(() => call('findings', { mod: this.mod, settled: true }));
    const alike = findings.filter((other) => other.file === file && other.rule === rule && other.message === message);
    const { fix, span } = alike.sort((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line))[0] ?? {};
    if (!fix) return;
    if (this.tabs.active?.id !== file) this.show({ path: file, span });
    if (fix.savesAsUtf8) await this.documents.settle('saveAsUtf8', file);
    else (await this.documents.open(file)).applyEdits(fix.edits);
  }

  /** Keeps up with the engine until `signal` ends it. */
  async follow(signal: AbortSignal): Promise<void> {
    const isOver = (): boolean => signal.aborted;
    while (!isOver()) {
      const { status: before, lost } = this.store.getState();
      try {
        if (lost) await call('open', { folder: this.root });
        const { tick: after = -1, checkRevision: checked = -1 } = (lost ? undefined : before) ?? {};
        const { findings, ...status } = await call('status', { mod: this.mod, after, checked }, { signal });
        if (findings) answer('findings', { mod: this.mod }, findings);
        this.catchUp(lost ? undefined : before, status);
        this.store.setState({ status, lost: undefined });
      } catch (error) {
        if (isOver()) return;
        this.store.setState({ lost: error });
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
  }

  private catchUp(before: SessionStatus | undefined, status: SessionStatus): void {
    const changed = (key: keyof SessionStatus): boolean => before?.[key] !== status[key];
    if (status.recovery !== undefined && changed('recovery')) toast({ message: status.recovery, severity: 'warning' });
    if (status.build?.state === 'installed' && status.build.isUpdate && !this.hasToldOfUpdate) {
      this.hasToldOfUpdate = true;
      tellOfUpdate();
    }
    if (changed('simulationRevision')) void refresh('simulation', 'simulatedMatches');
    if (changed('diskRevision')) void this.documents.reload();
    if (!changed('revision') && !changed('checkRevision')) return;
    clearTimeout(this.settling);
    this.settling = setTimeout(() => void this.refreshViews(), changed('diskRevision') ? 0 : SETTLE_MS);
  }

  refreshViews(): Promise<void> {
    return queryClient.invalidateQueries({
      predicate: ({ queryKey: [name, input] }) =>
        name !== 'findings' && (input as { mod?: string } | undefined)?.mod === this.mod,
    });
  }
}
