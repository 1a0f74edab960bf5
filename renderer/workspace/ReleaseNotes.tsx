import type { ReactNode } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { toast } from '../ui/Toasts.tsx';
import { showOverlay } from '../ui/overlays.tsx';

interface Notes {
  since: number;
  text: string;
}

function ReleaseNotes({ since, text, close }: Notes & { close: () => void }): ReactNode {
  const date = new Date(since).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(text);
    toast({ message: 'Copied the changes' });
    close();
  };
  return (
    <Dialog
      title="What changed"
      size="wide"
      onClose={close}
      submit={{ label: 'Copy', disabled: text === '', run: copy }}
    >
      <p>
        Since the export of {date}. A new version breaks campaigns that players have in progress, so tell them to finish
        those first.
      </p>
      <textarea
        className="release-notes mono"
        aria-label="Changes"
        readOnly
        value={text || 'Nothing that players can see.'}
      />
    </Dialog>
  );
}

export function showReleaseNotes(notes: Notes): Promise<undefined> {
  return showOverlay((close) => <ReleaseNotes {...notes} close={close} />);
}
