import { type ReactNode, useState } from 'react';
import { useApi } from '../api/queries.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { showOverlay } from '../ui/overlays.tsx';

function About({ close }: { close: () => void }): ReactNode {
  const { data: { version = '', notices = [] } = {}, error } = useApi('about', {});
  const [filter, setFilter] = useState('');
  const shown = notices.filter(({ name, licence }) =>
    `${name} ${licence}`.toLowerCase().includes(filter.toLowerCase()),
  );
  return (
    <Dialog title={`About Groovebench ${version}`} size="wide" onClose={close}>
      <p>
        The modding workbench for Wargroove. It contains the work of others, under these terms. The parts under the LGPL
        are separate files in the app's node_modules folder, and can be replaced there.
      </p>
      <SearchInput label="Filter by name or licence" value={filter} onChange={setFilter} />
      <ErrorNotice error={error} />
      <div className="notices scroll">
        {shown.map(({ name, licence, source, text }) => (
          <details key={name}>
            <summary>
              {name} <span className="muted">{licence}</span>
            </summary>
            <pre className="mono">{`${source}\n\n${text}`}</pre>
          </details>
        ))}
      </div>
    </Dialog>
  );
}

export function showAbout(): Promise<undefined> {
  return showOverlay((close) => <About close={close} />);
}
