import { Menu } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { allCommands, asMenuItem } from './registry.ts';

/** What the desktop app has in its menu bar. */
export function AppMenu(): ReactNode {
  const show = (anchor: Element): Promise<void> => {
    const menus = [...Map.groupBy(allCommands(), ({ menu }) => menu)].filter(([menu]) => menu !== '');
    return showMenu(
      anchor,
      menus.map(([title, commands]) => ({ title, items: commands.map(asMenuItem) })),
    );
  };
  return (
    <IconButton icon={Menu} label="Menu" aria-haspopup="menu" onClick={({ currentTarget }) => show(currentTarget)} />
  );
}
