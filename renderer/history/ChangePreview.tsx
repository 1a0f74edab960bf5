import { ArrowRight, FileMinus, FilePen, FilePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FilePreview, Preview } from '../../app/edit/preview.ts';
import { shortPath } from '../text.ts';
import { Diff } from '../ui/Diff.tsx';
import { Notice } from '../ui/Notice.tsx';

const ICONS = {
  created: <FilePlus className="good" />,
  changed: <FilePen className="info" />,
  deleted: <FileMinus className="error" />,
  moved: <ArrowRight className="info" />,
};

export function ChangePreview({
  preview: { files, notes },
  actionsFor,
  tickFor,
}: {
  preview: Preview;
  actionsFor?: (file: FilePreview) => ReactNode;
  /** The control that settles an uncertain match. */
  tickFor?: (key: string) => ReactNode;
}): ReactNode {
  return (
    <div className="stack" role="group" aria-label="Changes" tabIndex={0}>
      {notes.map(({ message, file, line, isFailure, doubt }, index) => (
        <Notice
          key={index}
          severity={isFailure ? 'error' : 'info'}
          message={message}
          hint={file && shortPath(file) + (line ? `:${line}` : '')}
        >
          {doubt && tickFor?.(doubt.key)}
        </Notice>
      ))}
      {files.length === 0 && <p className="muted">Nothing changes.</p>}
      {files.map((file) => (
        <div key={file.path} className="labelled">
          <div className="row">
            {ICONS[file.change]}
            <span className="grow prose">
              <strong>{shortPath(file.path)}</strong>{' '}
              <span className="muted">
                {file.change} {file.movedFrom && `from ${shortPath(file.movedFrom)}`}
              </span>
            </span>
            {actionsFor?.(file)}
          </div>
          <Diff lines={file.lines} />
        </div>
      ))}
    </div>
  );
}
