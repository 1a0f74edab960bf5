import { createStore } from 'zustand';
import type { Span } from '../../app/pure/line-index.ts';

/** A map's form is its board, and only a map has a view of its triggers. */
export type Mode = 'form' | 'triggers' | 'text';

/** In a tool that lists things. Without a name, the whole group. */
interface ListedEntry {
  group: string;
  name?: string;
}

export interface Tab {
  /** A file's path, or a tool's id. */
  id: string;
  /** It gives way to the next that is opened, until it is edited or opened firmly. */
  isPreview: boolean;
  mode: Mode;
  /** The place to show. A new object for each jump. */
  target?: { span?: Span; entry?: ListedEntry; takesFocus: boolean };
}

export interface OpenOptions {
  span?: Span;
  entry?: ListedEntry;
  mode?: Mode;
  isFirm?: boolean;
}

interface TabsState {
  tabs: Tab[];
  active?: string;
}

function storedTabs(stored: string | null): TabsState {
  try {
    const { tabs, active } = JSON.parse(stored ?? '') as TabsState;
    return { tabs: tabs.filter(({ id }) => typeof id === 'string'), active };
  } catch {
    return { tabs: [] };
  }
}

/** The open tabs of one mod, which come back the next time. */
export class Tabs {
  readonly store;

  constructor(mod: string) {
    const key = `tabs-v1 ${mod}`;
    this.store = createStore<TabsState>(() => storedTabs(localStorage.getItem(key)));
    this.store.subscribe(({ tabs, active }) =>
      localStorage.setItem(key, JSON.stringify({ tabs: tabs.map((tab) => ({ ...tab, target: undefined })), active })),
    );
  }

  get all(): Tab[] {
    return this.store.getState().tabs;
  }

  get active(): Tab | undefined {
    return this.all.find(({ id }) => id === this.store.getState().active);
  }

  open(id: string, { span, entry, mode, isFirm = true }: OpenOptions = {}): void {
    const existing = this.all.find((tab) => tab.id === id);
    const tab: Tab = {
      id,
      isPreview: !isFirm && (existing?.isPreview ?? true),
      mode: mode ?? existing?.mode ?? 'form',
      target: { span, entry, takesFocus: isFirm },
    };
    const at = this.all.findIndex((other) => (existing ? other === existing : tab.isPreview && other.isPreview));
    this.store.setState({ tabs: at < 0 ? [...this.all, tab] : this.all.with(at, tab), active: id });
  }

  change(id: string, changed: Partial<Tab>): void {
    this.store.setState(({ tabs, active }) => ({
      tabs: tabs.map((tab) => (tab.id === id ? { ...tab, ...changed } : tab)),
      active: active === id ? (changed.id ?? id) : active,
    }));
  }

  select(id: string): void {
    this.store.setState({ active: id });
  }

  step(by: number): void {
    const next = this.all.at((this.all.findIndex((tab) => tab === this.active) + by) % this.all.length);
    if (next) this.select(next.id);
  }

  close(id: string): void {
    const at = this.all.findIndex((tab) => tab.id === id);
    const tabs = this.all.filter((tab) => tab.id !== id);
    this.store.setState(({ active }) => ({ tabs, active: active === id ? (tabs[at] ?? tabs.at(-1))?.id : active }));
  }
}
