import { Braces, Gamepad2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { createStore } from 'zustand';
import type { AddKind } from '../../app/edit/scaffold/request.ts';
import type { Overview } from '../../app/workbench/overview.ts';
import { setPreferences, useApi } from '../api/queries.ts';
import { ADDABLE, showAddDialog } from '../authoring/AddDialog.tsx';
import { renameSymbol } from '../authoring/symbol-actions.tsx';
import { type Pick, type PickSource, showLivePicker } from '../commands/CommandPalette.tsx';
import { useCommands } from '../commands/registry.ts';
import { FileIcon, Thumbnail } from '../explorer/FileIcon.tsx';
import { chooseAndImport } from '../explorer/dropping.ts';
import { createFile } from '../explorer/file-actions.tsx';
import { PLAYTEST_TAB } from '../playtest/playtest.ts';
import { shortPath } from '../text.ts';
import { BASE_GAME_TAB } from '../tools/tool-tabs.ts';
import { TOOLS } from '../tools/tools.ts';
import { optionFor } from '../ui/Combobox.tsx';
import { focusView } from '../ui/focus.ts';
import { closeTab } from './TabBar.tsx';
import { useOverview, useWorkspace } from './hooks.ts';
import { exportZip, packAndInstall } from './packing.tsx';
import { type PlayerNames, usePlayerNames } from './player-names.ts';
import { unsavedIn } from './unsaved.ts';
import type { SidebarView, Workspace } from './workspace.ts';

export const SHORTCUTS = {
  goTo: 'CmdOrCtrl+P',
  test: 'F6',
  pack: 'CmdOrCtrl+B',
  search: 'CmdOrCtrl+Shift+F',
  problems: 'CmdOrCtrl+Shift+M',
};

function picksOf(workspace: Workspace, { files, entries }: Overview, names: PlayerNames): Pick[] {
  const inMod = new Set(entries.filter(({ section }) => section === 'unitClasses').map(({ label }) => label));
  return [
    ...entries.map((entry) => ({
      ...optionFor(names.entry(entry)),
      detail: [entry.sectionTitle, entry.faction && names.of('faction', entry.faction).name]
        .filter(Boolean)
        .join(' · '),
      icon: entry.thumbnail ? <Thumbnail of={entry.thumbnail} mod={workspace.mod} /> : <Braces />,
      run: () => workspace.showEntry(entry),
    })),
    ...files.map((file) => ({
      name: names.file(file.path).name,
      detail: shortPath(file.path),
      icon: <FileIcon file={file} mod={workspace.mod} />,
      run: () => workspace.show(file),
    })),
    ...names
      .all('unitClass')
      .filter(({ id }) => !inMod.has(id))
      .map((unit) => ({
        ...optionFor(unit),
        detail: 'Base game',
        icon: <Gamepad2 />,
        run: () => workspace.tabs.open(BASE_GAME_TAB, { entry: { group: 'unitClass', name: unit.id } }),
      })),
  ];
}

/** Once the panel is on the screen. */
function focusPanel(selector: string, focus = focusList): void {
  requestAnimationFrame(() => focus(document.querySelector(selector)));
}

function focusList(panel: HTMLElement | null): void {
  focusView(panel, ['[role=treegrid]']);
}

export function useWorkspaceCommands(): void {
  const workspace = useWorkspace();
  const overview = useOverview();
  const names = usePlayerNames();
  const [places] = useState<PickSource>(() => createStore(() => ({ list: (): Pick[] => [] })));
  useEffect(
    () => places.setState({ list: () => picksOf(workspace, overview, names) }),
    [places, workspace, overview, names],
  );
  const packOnSave = useApi('preferences', {}).data?.packOnSave ?? false;
  const { tabs, documents, changes, store, playtest } = workspace;
  /** In a text file, through its edits, and in Playtest through the match. Anywhere else, through the changes that the view shows. */
  const step = (direction: 'undo' | 'redo'): Promise<unknown> => {
    const isInFileList = Boolean(document.activeElement?.closest('.sidebar'));
    if (!isInFileList && tabs.active?.id === PLAYTEST_TAB) return playtest.step(direction);
    const inForm = document.activeElement?.closest('[data-document]')?.getAttribute('data-document');
    const text = isInFileList ? undefined : documents.get(inForm ?? tabs.active?.id);
    return text?.step(direction) ?? changes.step(direction, isInFileList);
  };
  const showSidebar = (sidebar: SidebarView, focus?: typeof focusList): void => {
    store.setState({ sidebar });
    focusPanel('.sidebar > .column:not([hidden])', focus);
  };
  const toggleProblems = (): void => {
    store.setState(({ showsProblems }) => ({ showsProblems: !showsProblems }));
    focusPanel('.problems');
  };
  const { desktop } = window;

  useCommands('mod', [
    { id: 'new-file', menu: 'File', title: 'New File…', run: () => createFile(workspace) },
    { id: 'import', menu: 'File', title: 'Import Files…', run: () => chooseAndImport(workspace) },
    {
      id: 'save',
      menu: 'File',
      title: 'Save',
      shortcut: 'CmdOrCtrl+S',
      run: () => documents.save(tabs.active && documents.get(tabs.active.id) && [tabs.active.id]),
    },
    { id: 'save-all', menu: 'File', title: 'Save All', shortcut: 'CmdOrCtrl+Shift+S', run: () => documents.save() },
    {
      id: 'revert',
      menu: 'File',
      title: 'Discard Unsaved Edits',
      run: () =>
        Promise.all(unsavedIn(workspace, tabs.active?.id).map((path) => documents.settle('discardDraft', path))),
    },
    // A browser keeps Ctrl+W and Ctrl+PageDown for its own tabs.
    {
      id: 'close-tab',
      menu: 'File',
      title: 'Close Tab',
      shortcut: desktop ? 'CmdOrCtrl+W' : 'Alt+W',
      run: () => tabs.active && closeTab(workspace, tabs.active.id),
    },
    {
      id: 'next-tab',
      menu: '',
      title: 'Next Tab',
      shortcut: desktop ? 'CmdOrCtrl+PageDown' : 'Alt+PageDown',
      run: () => tabs.step(1),
    },
    {
      id: 'previous-tab',
      menu: '',
      title: 'Previous Tab',
      shortcut: desktop ? 'CmdOrCtrl+PageUp' : 'Alt+PageUp',
      run: () => tabs.step(-1),
    },
    { id: 'undo', menu: 'Edit', title: 'Undo', shortcut: 'CmdOrCtrl+Z', run: () => step('undo') },
    {
      id: 'redo',
      menu: 'Edit',
      title: 'Redo',
      shortcut: 'CmdOrCtrl+Shift+Z',
      alsoKeys: 'CmdOrCtrl+Y',
      run: () => step('redo'),
    },
    {
      id: 'search',
      menu: 'Edit',
      title: 'Search the Mod',
      shortcut: SHORTCUTS.search,
      run: () => showSidebar('search', (panel) => panel?.querySelector('input')?.select()),
    },
    {
      id: 'go-to',
      menu: 'View',
      title: 'Go to a File or Entry…',
      shortcut: SHORTCUTS.goTo,
      run: () => showLivePicker('Go to a file or entry, or type > for commands', places),
    },
    { id: 'content', menu: 'View', title: 'Content', shortcut: 'CmdOrCtrl+Shift+E', run: () => showSidebar('content') },
    { id: 'files', menu: 'View', title: 'Files', run: () => showSidebar('files') },
    { id: 'history', menu: 'View', title: 'History', run: () => showSidebar('history') },
    { id: 'problems', menu: 'View', title: 'Problems', shortcut: SHORTCUTS.problems, run: toggleProblems },
    ...(Object.keys(ADDABLE) as AddKind[]).map((kind) => ({
      id: `add-${kind}`,
      menu: 'Add',
      title: `Add ${ADDABLE[kind].title}…`,
      run: () => showAddDialog(workspace, kind),
    })),
    {
      id: 'rename-mod',
      menu: 'Mod',
      title: "Rename the Mod's Id…",
      run: () => renameSymbol(workspace, { kind: 'mod', name: overview.id }),
    },
    ...TOOLS.map(({ id, title }) => ({ id, menu: 'Mod', title, run: () => tabs.open(id) })),
    { id: 'test', menu: 'Mod', title: 'Test', shortcut: SHORTCUTS.test, run: () => playtest.test() },
    {
      id: 'pack',
      menu: 'Mod',
      title: 'Pack & Install',
      shortcut: SHORTCUTS.pack,
      run: () => packAndInstall(workspace),
    },
    { id: 'zip', menu: 'Mod', title: 'Export Zip…', run: () => exportZip(workspace, overview.id) },
    {
      id: 'pack-on-save',
      menu: 'Mod',
      title: 'Pack on Save',
      checked: packOnSave,
      run: () => setPreferences({ packOnSave: !packOnSave }),
    },
    ...(desktop
      ? [{ id: 'reveal', menu: 'Mod', title: 'Show in Folder', run: () => desktop.reveal(workspace.root) }]
      : []),
  ]);
}
