import './home.css';
import { House, Library as LibraryIcon } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useApi } from '../api/queries.ts';
import { AppMenu } from '../commands/AppMenu.tsx';
import { type HomePage, goTo, goToMod } from '../route.ts';
import { showAbout } from './About.tsx';
import { installZips } from './InstalledMods.tsx';
import { Library } from './Library.tsx';
import { Start } from './Start.tsx';
import { chooseAndOpenMod } from './choose-folder.tsx';

const PAGES = [
  { page: 'start', title: 'Start', Icon: House },
  { page: 'library', title: 'Library', Icon: LibraryIcon },
] as const;

/** A zip is installed, and a folder opened. A browser does not tell where a dropped folder is, so there we ask. */
function onDrop(dropped: DataTransfer): unknown {
  const files = [...dropped.files];
  const zips = files.filter(({ name }) => /\.zip$/i.test(name));
  if (zips.length > 0) return installZips(zips);
  const address = URL.parse(dropped.getData('text/uri-list').trim());
  const folder =
    address?.protocol === 'file:'
      ? decodeURIComponent(address.pathname).replace(/^\/(?=[a-z]:)/i, '')
      : files[0] && window.desktop?.pathOf(files[0]);
  if (folder) goToMod(folder);
  return !folder && files.length > 0 && chooseAndOpenMod();
}

export function Home({ page: current }: { page: HomePage }): ReactNode {
  const version = useApi('start', {}).data?.version;
  useEffect(() => {
    document.title = 'Groovebench';
  }, []);
  const main = useRef<HTMLElement>(null);
  useEffect(() => main.current?.focus(), [current]);
  return (
    <div className="home split" onDrop={({ dataTransfer }) => onDrop(dataTransfer)}>
      <nav className="column" aria-label="Pages">
        <div className="brand row">
          <img className="logo" src="/static/icon.png" alt="" />
          Groovebench
        </div>
        {PAGES.map(({ page, title, Icon }) => (
          <button
            key={page}
            className="option"
            aria-current={page === current ? 'page' : undefined}
            onClick={() => goTo(page)}
          >
            <Icon />
            {title}
          </button>
        ))}
        <span className="grow" />
        <footer className="row muted">
          <button className="grow" title="About Groovebench" onClick={() => void showAbout()}>
            Version {version}
          </button>
          <AppMenu />
        </footer>
      </nav>
      <main ref={main} className="grow scroll" tabIndex={-1}>
        {current === 'start' ? <Start /> : <Library />}
      </main>
    </div>
  );
}
