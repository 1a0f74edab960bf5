import { useEffect } from 'react';
import type { MenuCommand } from '../../main/desktop/bridge.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import { hasOverlay } from '../ui/overlays.tsx';
import { matchesShortcut, shortcutLabel } from './shortcuts.ts';

/** One list serves the keyboard, the command palette, and the menus. */
export interface Command extends MenuCommand {
  alsoKeys?: string;
  run: () => unknown;
}

const byOwner = new Map<string, readonly Command[]>();
const beforeEach = new Set<() => void>();
let nativeMenus = '';

export function allCommands(): Command[] {
  return [...byOwner]
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([, commands]) => commands)
    .map((command) => ({
      ...command,
      run() {
        for (const prepare of beforeEach) prepare();
        return command.run();
      },
    }));
}

/** A key or a native menu runs a command while the focus stays in its field. Gives the function that ends this. */
export function beforeEachCommand(prepare: () => void): () => void {
  beforeEach.add(prepare);
  return () => void beforeEach.delete(prepare);
}

export function runCommand(id: string): unknown {
  return allCommands()
    .find((command) => command.id === id)
    ?.run();
}

export function asMenuItem({ title, shortcut, checked, run }: Command): MenuItem {
  return { title, keys: shortcut && shortcutLabel(shortcut), checked, run };
}

/** Offers commands for as long as the component is on the screen. */
export function useCommands(owner: string, commands: readonly Command[]): void {
  useEffect(() => {
    byOwner.set(owner, commands);
    queueMicrotask(updateNativeMenus);
    return () => void byOwner.delete(owner);
  });
}

function updateNativeMenus(): void {
  const entries = allCommands().map(({ id, menu, title, shortcut, checked }) => ({
    id,
    menu,
    title,
    shortcut,
    checked,
  }));
  if (JSON.stringify(entries) !== nativeMenus) window.desktop?.setMenus(entries);
  nativeMenus = JSON.stringify(entries);
}

/** A field such as the search box has an undo of its own. Those of a form share their document's, and a finished one its view's. */
function isOwnUndo({ id }: Pick<Command, 'id'>): boolean {
  return (
    ['undo', 'redo'].includes(id) &&
    (document.activeElement?.matches(':is(input:read-write, textarea):not([data-document] *, [data-finished=true])') ??
      false)
  );
}

export function listenForCommands(): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const command = allCommands().find(
      ({ shortcut, alsoKeys }) => matchesShortcut(event, shortcut) || matchesShortcut(event, alsoKeys),
    );
    if (!command || isOwnUndo(command)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!hasOverlay()) command.run();
  };
  addEventListener('keydown', onKeyDown, { capture: true });
  window.desktop?.onCommand((id) => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else reaches a text box's own history.
    if (isOwnUndo({ id })) document.execCommand(id);
    else if (!hasOverlay()) runCommand(id);
  });
}
