import type { MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from './bridge.ts';

/** The native menus: the renderer's commands, with the entries that each system expects around them. */
export function menuTemplate(
  commands: readonly MenuCommand[],
  platform: NodeJS.Platform,
  run: (id: string) => void,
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
        click: () => run(id),
      }));
    const submenu = own.length > 0 ? [...own, ...rest] : rest.slice(1);
    return submenu.length > 0 ? [{ label: isMac ? menu : `&${menu}`, submenu }] : [];
  });
  return isMac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }] : menus;
}
