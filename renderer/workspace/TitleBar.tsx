import { ChevronDown, House, Package, Save, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { call } from '../api/client.ts';
import { useApi } from '../api/queries.ts';
import { AppMenu } from '../commands/AppMenu.tsx';
import { runCommand } from '../commands/registry.ts';
import { shortcutLabel } from '../commands/shortcuts.ts';
import { goTo } from '../route.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { SHORTCUTS } from './commands.tsx';
import { useOverview, useUnsaved, useWorkspace } from './hooks.ts';

function GameSwitch(): ReactNode {
  const workspace = useWorkspace();
  const { game } = useOverview();
  const { data: games = [] } = useApi('games', {});
  const items = games.map(({ id, title }) => ({
    title,
    checked: id === game.id,
    run: () => workspace.changes.apply({ type: 'setGame', game: id }),
  }));
  return (
    <Button
      variant="quiet"
      aria-haspopup="menu"
      title={`The game that this mod is for. How Groovebench can tell: ${game.reason}.`}
      onClick={({ currentTarget }) => showMenu(currentTarget, items)}
    >
      {game.title}
      <ChevronDown />
    </Button>
  );
}

export function TitleBar(): ReactNode {
  const { store, mod, root } = useWorkspace();
  const build = useStore(store, ({ status }) => status?.build);
  const unsaved = useUnsaved();
  return (
    <header className="title-bar">
      <div className="row">
        <AppMenu />
        <IconButton icon={House} label="Start" onClick={() => goTo('start')} />
        <h1 className="ellipsis" title={root}>
          {useOverview().name}
        </h1>
        <GameSwitch />
      </div>
      <button className="go-to row" onClick={() => runCommand('go-to')}>
        <Search />
        <span className="grow ellipsis">Go to a file or entry</span>
        <kbd>{shortcutLabel(SHORTCUTS.goTo)}</kbd>
      </button>
      <div className="row">
        {build?.state === 'running' ? (
          <>
            <progress aria-label="Packing" value={build.progress?.done} max={build.progress?.total} />
            <Button onClick={() => call('cancelPack', { mod })}>Cancel</Button>
          </>
        ) : (
          unsaved.length > 0 && (
            <Button icon={Save} onClick={() => runCommand('save-all')}>
              {unsaved.length > 1 ? `Save ${unsaved.length} files` : 'Save'}
            </Button>
          )
        )}
        <Button
          variant="primary"
          icon={Package}
          title={shortcutLabel(SHORTCUTS.pack)}
          onClick={() => runCommand('pack')}
        >
          Pack & Install
        </Button>
      </div>
    </header>
  );
}
