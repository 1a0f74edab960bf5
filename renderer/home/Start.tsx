import { FolderOpen, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../api/client.ts';
import { refresh, useApi } from '../api/queries.ts';
import { goToMod } from '../route.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Pending } from '../ui/Notice.tsx';
import { GameFolders } from './GameFolders.tsx';
import { showNewMod } from './NewMod.tsx';
import { chooseAndOpenMod } from './choose-folder.tsx';

export function Start(): ReactNode {
  const { data, error } = useApi('start', {});
  if (!data) return <Pending error={error} />;
  return (
    <div className="home-page stack">
      <header className="row">
        <div className="grow">
          <h1>Start</h1>
          <p className="muted">Open a mod, or drop its folder on this window.</p>
        </div>
        <Button icon={Plus} onClick={() => showNewMod()}>
          New mod…
        </Button>
        <Button variant="primary" icon={FolderOpen} onClick={chooseAndOpenMod}>
          Open a mod…
        </Button>
      </header>
      <div className="home-columns">
        <section aria-label="Recent mods">
          <h2>Recent</h2>
          {data.recent.length === 0 && <p className="placeholder">The mods that you open are listed here.</p>}
          <ul className="cards">
            {data.recent.map(({ folder, name, exists }) => (
              <li key={folder} className="row">
                <button className="card grow" title={folder} onClick={() => goToMod(folder)}>
                  <strong className="ellipsis">
                    {name} {!exists && <span className="warning">(not found)</span>}
                  </strong>
                  <span className="muted ellipsis">{folder}</span>
                </button>
                <IconButton
                  icon={X}
                  label={`Take ${name} off this list`}
                  onClick={() => call('forgetRecent', { folder }).then(() => refresh('start'))}
                />
              </li>
            ))}
          </ul>
        </section>
        <section aria-label="Samples">
          <h2>Copy a sample</h2>
          <div className="cards">
            {data.samples.map(({ sample, name, description }) => (
              <button key={sample} className="card" onClick={() => void showNewMod(sample)}>
                <strong>{name}</strong>
                <span className="muted">{description}</span>
              </button>
            ))}
          </div>
        </section>
      </div>
      <section aria-label="Games">
        <h2>Games</h2>
        <GameFolders />
      </section>
    </div>
  );
}
