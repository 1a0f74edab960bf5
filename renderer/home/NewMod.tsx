import { type ReactNode, useState } from 'react';
import { call } from '../api/client.ts';
import { useApi } from '../api/queries.ts';
import { goToMod } from '../route.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { toast } from '../ui/Toasts.tsx';
import { showOverlay } from '../ui/overlays.tsx';
import { chooseFolder } from './choose-folder.tsx';

function NewMod({ initial, close }: { initial?: string; close: () => void }): ReactNode {
  const { samples: given = [], newModsIn = '' } = useApi('start', {}).data ?? {};
  const samples = [
    { sample: 'blank', name: 'Blank', description: 'Only a manifest. Add units and more from there.' },
    ...given,
  ];
  const [chosen, setChosen] = useState(initial);
  const [name, setName] = useState('');
  const [typedParent, setParent] = useState<string>();
  const [template, parent] = [chosen ?? samples[0]?.sample ?? '', typedParent ?? newModsIn];
  const create = async (): Promise<void> => {
    const { folder, note } = await call('newMod', { template, parent, name: name.trim() });
    if (note) toast({ severity: 'warning', message: note, hint: "To change it, choose Mod > Rename the Mod's Id." });
    goToMod(folder);
    close();
  };
  return (
    <Dialog title="New mod" onClose={close} submit={{ label: 'Create', disabled: name.trim() === '', run: create }}>
      <label className="labelled">
        Name
        <input value={name} placeholder="My Mod" onChange={({ target }) => setName(target.value)} />
      </label>
      <div className="labelled">
        <label htmlFor="new-mod-parent">Put its folder in</label>
        <div className="row">
          <input
            id="new-mod-parent"
            className="grow"
            value={parent}
            onChange={({ target }) => setParent(target.value)}
          />
          {window.desktop && <Button onClick={() => chooseFolder('Put the mod in', setParent)}>Browse…</Button>}
        </div>
      </div>
      <div className="cards" role="radiogroup" aria-label="Start from">
        Start from
        {samples.map(({ sample, name: title, description }) => (
          <label key={sample} className="card">
            <span className="row">
              <input type="radio" name="template" checked={sample === template} onChange={() => setChosen(sample)} />
              <strong>{title}</strong>
            </span>
            <span className="muted">{description}</span>
          </label>
        ))}
      </div>
    </Dialog>
  );
}

export function showNewMod(template?: string): Promise<undefined> {
  return showOverlay((close) => <NewMod initial={template} close={close} />);
}
