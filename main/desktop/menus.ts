import type { ContextMenuParams, MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from './bridge.ts';

export interface ShellActions {
  /** One of the renderer's commands. */
  run: (id: string) => void;
  showLog: () => void;
  installCommand: () => void;
}

/** The native menus: the renderer's commands, with the entries that each system expects around them. */
export function menuTemplate(
  commands: readonly MenuCommand[],
  platform: NodeJS.Platform,
  { run, showLog, installCommand }: ShellActions,
): MenuItemConstructorOptions[] {
  const isMac = platform === 'darwin';
  const separator = { type: 'separator' } as const;
  const roles = (...names: MenuItemConstructorOptions['role'][]): MenuItemConstructorOptions[] => [
    separator,
    ...names.map((role) => ({ role })),
  ];
  const standard: Record<string, MenuItemConstructorOptions[]> = {
    File: isMac ? [] : roles('quit'),
    Edit: roles('cut', 'copy', 'paste', 'selectAll'),
    View: roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen', 'reload'),
    Mod: [],
    Add: [],
    Help: [
      separator,
      { label: 'Install the groovebench Command', click: installCommand },
      { label: 'Show the Log File', click: showLog },
    ],
  };
  const menus = Object.entries(standard).flatMap(([menu, rest]) => {
    const own = commands
      .filter((command) => command.menu === menu)
      .map(({ id, title, shortcut, checked }): MenuItemConstructorOptions => ({
        label: title.replaceAll('&', '&&'),
        accelerator: shortcut,
        registerAccelerator: false,
        type: checked === undefined ? 'normal' : 'checkbox',
        checked,
        click(item) {
          // A click flips the tick by itself, but the renderer decides it.
          if (checked !== undefined) item.checked = checked;
          run(id);
        },
      }));
    const submenu = own.length > 0 ? [...own, ...rest] : rest.slice(1);
    return submenu.length > 0 ? [{ label: isMac ? menu : `&${menu}`, submenu }] : [];
  });
  return isMac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }] : menus;
}

/** For a right click that the page has no menu of its own for. */
export function contextMenuTemplate({
  isEditable,
  selectionText,
  editFlags,
}: ContextMenuParams): MenuItemConstructorOptions[] {
  if (!isEditable) return selectionText === '' ? [] : [{ role: 'copy' }];
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ];
}
