import { CircleCheck, CircleDashed, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { GameStatus } from '../../app/workbench/library.ts';
import { call } from '../api/client.ts';
import { refresh, useApi } from '../api/queries.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import { showOverlay } from '../ui/overlays.tsx';
import { chooseFolder } from './choose-folder.tsx';

const FOLDERS = {
  modsDir: { what: 'Mods folder', missing: 'Not found, so mods cannot be installed' },
  gameDir: { what: 'Game folder', missing: 'Not found; it makes checks more exact' },
};

function FolderRow({ game, which }: { game: GameStatus; which: keyof typeof FOLDERS }): ReactNode {
  const { path, source } = game[which];
  const { what, missing } = FOLDERS[which];
  const title = `${game.title}: ${what.toLowerCase()}`;
  const save = async (folder?: string): Promise<void> => {
    await call('setGameFolder', { game: game.id, key: which, folder });
    await refresh('games', 'installed');
  };
  return (
    <div className="row">
      {path ? <CircleCheck className="good" /> : <CircleDashed className="muted" />}
      <span className="what">{what}</span>
      <span className="grow muted ellipsis" title={path}>
        {path ?? missing}
      </span>
      {source === 'saved' && <IconButton icon={RotateCcw} label={`Forget ${title}`} onClick={() => save()} />}
      <Button
        aria-label={`Set ${title}`}
        disabled={source === 'given'}
        title={source === 'given' ? 'Given on the command line' : undefined}
        onClick={() => chooseFolder(title, save, path)}
      >
        Set…
      </Button>
    </div>
  );
}

export function GameFolders(): ReactNode {
  const { data: games = [], error } = useApi('games', {});
  return (
    <div className="games">
      <ErrorNotice error={error} />
      {games.map((game) => (
        <div key={game.id} className="card">
          <h3>{game.title}</h3>
          <FolderRow game={game} which="modsDir" />
          <FolderRow game={game} which="gameDir" />
        </div>
      ))}
    </div>
  );
}

export function showGameFolders(): Promise<undefined> {
  return showOverlay((close) => (
    <Dialog title="Game folders" size="wide" onClose={close}>
      <GameFolders />
    </Dialog>
  ));
}
