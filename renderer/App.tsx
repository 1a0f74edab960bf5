import { type ReactNode, useEffect } from 'react';
import { setPreferences, useApi } from './api/queries.ts';
import { showCommandPalette } from './commands/CommandPalette.tsx';
import { useCommands } from './commands/registry.ts';
import { showAbout } from './home/About.tsx';
import { showGameFolders } from './home/GameFolders.tsx';
import { Home } from './home/Home.tsx';
import { showNewMod } from './home/NewMod.tsx';
import { chooseAndOpenMod } from './home/choose-folder.tsx';
import { goTo, useRoute } from './route.ts';
import { Overlays } from './ui/overlays.tsx';
import { Toasts } from './ui/Toasts.tsx';
import { ModWindow } from './workspace/ModWindow.tsx';

export function App(): ReactNode {
  const route = useRoute();
  const theme = useApi('preferences', {}).data?.theme;
  useEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  useCommands('app', [
    { id: 'new-mod', menu: 'File', title: 'New Mod…', run: showNewMod },
    { id: 'open-mod', menu: 'File', title: 'Open Mod…', shortcut: 'CmdOrCtrl+O', run: chooseAndOpenMod },
    { id: 'games', menu: 'File', title: 'Game Folders…', run: showGameFolders },
    {
      id: 'palette',
      menu: 'View',
      title: 'Command Palette…',
      shortcut: 'CmdOrCtrl+Shift+P',
      alsoKeys: 'F1',
      run: showCommandPalette,
    },
    { id: 'about', menu: 'Help', title: 'About Groovebench', run: showAbout },
    { id: 'start', menu: 'View', title: 'Start', run: () => goTo('start') },
    { id: 'library', menu: 'View', title: 'Library', run: () => goTo('library') },
    ...(['system', 'light', 'dark'] as const).map((name) => ({
      id: `theme-${name}`,
      menu: 'View',
      title: `Theme: ${name}`,
      checked: theme === name,
      run: () => setPreferences({ theme: name }),
    })),
  ]);

  return (
    <>
      {route.page === 'mod' ? <ModWindow key={route.folder} folder={route.folder} /> : <Home page={route.page} />}
      <Overlays />
      <Toasts />
    </>
  );
}
