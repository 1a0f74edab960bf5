import type { Overview } from '../../app/workbench/overview.ts';
import type { ChangeRequest } from '../../main/api/change-requests.ts';
import type { OutputOf } from '../../main/api/contract.ts';
import { call } from '../api/client.ts';
import { queryClient } from '../api/queries.ts';
import type { Documents } from '../documents/documents.ts';
import { shortPath } from '../text.ts';
import { ask } from '../ui/Dialog.tsx';
import { toast } from '../ui/Toasts.tsx';
import { unitOfTab, unitTab } from '../unit/unit-tab.ts';
import type { Tabs } from './tabs.ts';

type Direction = 'undo' | 'redo';
type Move = OutputOf<'apply'>['moves'][number];

interface LoggedChange {
  id: string;
  title: string;
  paths: string[];
  /** The ids of the tabs that show it, and perhaps `FILE_LIST`. */
  views: string[];
}

/** The sidebar, which is all that is in view while no tab is open. */
const FILE_LIST = ':files';

const SHOWN_IN: Partial<Record<ChangeRequest['type'], string[]>> = {
  createFile: [FILE_LIST],
  move: [FILE_LIST],
  delete: [FILE_LIST],
  import: [FILE_LIST],
  editAsText: [FILE_LIST],
  deleteUnit: [FILE_LIST],
  replace: [FILE_LIST],
  setPaletteColour: [':palette'],
  add: [FILE_LIST],
  saveTest: [FILE_LIST],
  saveMap: [FILE_LIST],
  rename: [FILE_LIST],
  override: [':base-game'],
  modify: [':base-game'],
  setDamage: [':balance'],
  setCost: [':balance'],
  setString: [':strings'],
  importStrings: [':strings'],
};
const MOST_FILES_NAMED = 5;

/** Changes to the mod's files other than typing, with an undo and redo of their own. */
export class ChangeLog {
  private readonly stacks: Record<Direction, LoggedChange[]> = { undo: [], redo: [] };

  constructor(
    private readonly workspace: { mod: string; tabs: Tabs; documents: Documents; refreshViews(): Promise<void> },
  ) {}

  /** `key` is that of the preview, if one was shown. */
  async apply(request: ChangeRequest, key?: string): Promise<OutputOf<'apply'>> {
    const { mod, documents, tabs } = this.workspace;
    const page = unitOfTab(tabs.active?.id);
    const units = request.type === 'rename' ? this.knownUnits() : undefined;
    const applied = await documents.inStep(() => call('apply', { mod, request, key }));
    const { id, title } = applied;
    if (id !== undefined) {
      const paths = [...applied.paths, ...applied.removed];
      const views = [...paths.map((path) => path.replace(/\.meta$/, '')), ...(SHOWN_IN[request.type] ?? [])];
      if (page !== undefined) views.push(unitTab(page));
      this.stacks.undo.push({ id, title, paths, views });
      this.stacks.redo = [];
      toast({ message: title, action: { label: 'Undo', run: () => this.revert(id) } });
    }
    const failures = applied.notes.filter(({ isFailure }) => isFailure).map(({ message }) => message);
    if (failures.length > 0) toast({ message: failures.join('\n'), severity: 'error' });
    await this.follow(applied.moves, units);
    return applied;
  }

  /**
   * Takes back the last change that the open tab shows. Any other it names first, and asks: the last of all if the tab
   * has none, or with `isInFileList` a later one to the list of files.
   */
  async step(direction: Direction, isInFileList: boolean): Promise<void> {
    await this.workspace.documents.reload();
    const view = this.workspace.tabs.active?.id ?? FILE_LIST;
    const isMeant = ({ views }: LoggedChange): boolean =>
      views.includes(view) || (isInFileList && views.includes(FILE_LIST));
    const change = this.stacks[direction].findLast(isMeant) ?? this.stacks[direction].at(-1);
    if (change && (change.views.includes(view) || (await confirmStep(direction, change))))
      await this.revert(change.id, direction);
  }

  async revert(id: string, direction: Direction = 'undo'): Promise<void> {
    const { mod, documents } = this.workspace;
    const change = this.stacks[direction].find((other) => other.id === id);
    this.stacks[direction] = this.stacks[direction].filter((other) => other !== change);
    const units = this.knownUnits();
    const { id: next, title, moves } = await documents.inStep(() => call('undo', { mod, id }));
    if (next !== undefined)
      this.stacks[direction === 'undo' ? 'redo' : 'undo'].push({ title, paths: [], views: [], ...change, id: next });
    toast({ message: title });
    await this.follow(moves, units);
  }

  private knownUnits(): string[] {
    return unitsIn(queryClient.getQueryData<Overview>(['overview', { mod: this.workspace.mod }]));
  }

  /** One class went and one came: a rename, or the undoing of one, also of one from another day. */
  private async renamedPages(before: string[]): Promise<Move[]> {
    const after = unitsIn(await call('overview', { mod: this.workspace.mod }));
    const [from, ...moreGone] = before.filter((id) => !after.includes(id));
    const [to, ...moreNew] = after.filter((id) => !before.includes(id));
    const isRename = from !== undefined && to !== undefined && moreGone.length + moreNew.length === 0;
    return isRename ? [{ from: unitTab(from), to: unitTab(to) }] : [];
  }

  /** Tabs, and the changes that they show, go where their file or their unit went. */
  private async follow(moves: Move[], unitsBefore?: string[]): Promise<void> {
    for (const { from, to } of [...moves, ...(unitsBefore ? await this.renamedPages(unitsBefore) : [])]) {
      this.workspace.tabs.change(from, { id: to });
      for (const { views } of [...this.stacks.undo, ...this.stacks.redo]) if (views.includes(from)) views.push(to);
    }
    await this.workspace.refreshViews();
  }
}

function unitsIn(overview: Overview | undefined): string[] {
  return [...new Set(overview?.entries.flatMap(({ unit }) => unit ?? []))];
}

function confirmStep(direction: Direction, { title, paths }: LoggedChange): Promise<string | undefined> {
  const action = direction === 'undo' ? 'Undo' : 'Redo';
  const named = paths.slice(0, MOST_FILES_NAMED).map(shortPath);
  if (paths.length > named.length) named.push(`${paths.length - named.length} more`);
  const where = named.length > 0 ? `: it is to ${named.join(', ')}` : '';
  return ask(`${action} “${title}”?`, `That change is not in this view${where}.`, action);
}
