import './authoring.css';
import { type ReactNode, useEffect, useState } from 'react';
import type { Preview } from '../../app/edit/preview.ts';
import { countOf } from '../../app/pure/wording.ts';
import type { ChangeRequest } from '../../main/api/change-requests.ts';
import type { OutputOf } from '../../main/api/contract.ts';
import { useApi } from '../api/queries.ts';
import { ChangePreview } from '../history/ChangePreview.tsx';
import { shortPath } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Empty, ErrorNotice, Notice, Pending } from '../ui/Notice.tsx';
import { type Close, showOverlay } from '../ui/overlays.tsx';
import { WorkspaceContext, useWorkspace } from '../workspace/hooks.ts';
import type { Workspace } from '../workspace/workspace.ts';

export type Applied = OutputOf<'apply'>;

const TYPING_PAUSE_MS = 120;

interface ChangeDialogProps {
  title: string;
  action: string;
  /** Undefined while the form is not filled in. */
  request: ChangeRequest | undefined;
  close: Close<Applied>;
  /** Where the form says all that matters, these are shown only on request. */
  folds?: 'files' | 'files and notes';
  /** The form, if there is anything to ask. */
  children?: ReactNode;
}

/** In a rename, a tick takes an uncertain match. In a replacement, it spares a file. */
function withTicks(request: ChangeRequest, ticked: string[]): ChangeRequest {
  if (request.type === 'rename' || request.type === 'move') return { ...request, confirmed: ticked };
  return request.type === 'replace' ? { ...request, except: ticked } : request;
}

function FoldedPreview({ preview, showsNotes }: { preview?: Preview; showsNotes: boolean }): ReactNode {
  const { files = [], notes = [] } = preview ?? {};
  const inView = showsNotes ? notes : [];
  return (
    <>
      {inView.map(({ message, isFailure, file, line }, index) => (
        <Notice
          key={index}
          severity={isFailure ? 'error' : 'info'}
          message={message}
          hint={file && `${shortPath(file)}${line === undefined ? '' : `, line ${line}`}`}
        />
      ))}
      <details className="folded-files" hidden={files.length === 0}>
        <summary>
          Show the {countOf(files.length, 'file')} that this{' '}
          {files.some(({ change }) => change === 'deleted') ? 'deletes or changes' : 'writes'}
        </summary>
        {preview && <ChangePreview preview={{ ...preview, notes: showsNotes ? [] : notes }} />}
      </details>
    </>
  );
}

/** Shows what a change will do to each file while its form is filled in, and applies just that. */
export function ChangeDialog({ title, action, request: plain, close, folds, children }: ChangeDialogProps): ReactNode {
  const { mod, changes } = useWorkspace();
  const [ticked, setTicked] = useState<string[]>([]);
  const request = plain && withTicks(plain, ticked);
  const tick = (key: string, label: string): ReactNode => (
    <label className="tick row">
      <input
        type="checkbox"
        checked={ticked.includes(key)}
        onChange={({ target }) =>
          setTicked(target.checked ? [...ticked, key] : ticked.filter((other) => other !== key))
        }
      />
      {label}
    </label>
  );
  const wanted = request && JSON.stringify(request);
  // Once the change is made, its preview would only say that it cannot be made again.
  const [isApplying, setApplying] = useState(false);
  const [asked, setAsked] = useState(wanted);
  useEffect(() => {
    const timer = setTimeout(() => setAsked(wanted), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted]);
  const {
    data: preview,
    error,
    isPlaceholderData,
  } = useApi(
    'preview',
    { mod, request: JSON.parse(asked ?? 'null') as ChangeRequest },
    { enabled: asked !== undefined && !isApplying, keepPrevious: true },
  );
  const isCurrent = asked === wanted && !isPlaceholderData;

  const submit = {
    label: action,
    disabled: !request || (isCurrent && (error !== null || preview?.files.length === 0)),
    async run() {
      setApplying(true);
      try {
        if (request) close(await changes.apply(request, isCurrent ? preview?.key : undefined));
      } finally {
        setApplying(false);
      }
    },
  };
  if (folds)
    return (
      <Dialog title={title} onClose={close} submit={submit}>
        {children}
        {request && <ErrorNotice error={error} />}
        <FoldedPreview preview={request && !error ? preview : undefined} showsNotes={folds === 'files'} />
      </Dialog>
    );
  const shown = !request ? (
    <Empty title="What will change is shown here." />
  ) : error ? (
    <ErrorNotice error={error} />
  ) : preview ? (
    <>
      <ChangePreview
        preview={preview}
        tickFor={(key) => tick(key, 'Change it too')}
        actionsFor={({ path }) => request.type === 'replace' && tick(path, 'Leave this file')}
      />
      {request.type === 'replace' &&
        ticked.map((path) => <div key={path}>{tick(path, `Leave ${shortPath(path)}`)}</div>)}
    </>
  ) : (
    <Pending />
  );
  return (
    <Dialog title={title} size={children ? 'widest' : 'wide'} onClose={close} submit={submit}>
      {children ? (
        <div className="change-panes">
          <div className="stack">{children}</div>
          <div className="column">{shown}</div>
        </div>
      ) : (
        shown
      )}
    </Dialog>
  );
}

/** A dialog that can use the mod's hooks, though it is outside the mod's window. */
export function showInMod<Result = never>(
  workspace: Workspace,
  render: (close: Close<Result>) => ReactNode,
): Promise<Result | undefined> {
  return showOverlay<Result>((close) => <WorkspaceContext value={workspace}>{render(close)}</WorkspaceContext>);
}

export function confirmChange(
  workspace: Workspace,
  title: string,
  action: string,
  request: ChangeRequest,
  folds?: ChangeDialogProps['folds'],
): Promise<Applied | undefined> {
  return showInMod<Applied>(workspace, (close) => (
    <ChangeDialog title={title} action={action} request={request} folds={folds} close={close} />
  ));
}

interface OneFieldChange {
  title: string;
  action: string;
  label: string;
  initial: string;
  hint?: string;
  /** What to offer in place of a text that may be refused. */
  offerFor?: (text: string) => string | undefined;
  /** Undefined if the text will not do. */
  requestFor: (text: string) => ChangeRequest | undefined;
}

function OneFieldDialog({
  label,
  initial,
  hint,
  offerFor,
  requestFor,
  ...rest
}: OneFieldChange & { close: Close<Applied> }): ReactNode {
  const [text, setText] = useState(initial);
  const offer = offerFor?.(text.trim());
  return (
    <ChangeDialog {...rest} request={text.trim() === '' || text === initial ? undefined : requestFor(text.trim())}>
      <label className="labelled">
        {label}
        <input
          value={text}
          spellCheck={false}
          onChange={({ target }) => setText(target.value)}
          onFocus={({ target }) =>
            text === initial && target.setSelectionRange(text.lastIndexOf('/') + 1, text.search(/(\.[a-z][^/]*)?$/i))
          }
        />
      </label>
      {offer && <Button onClick={() => setText(offer)}>Use {offer}</Button>}
      <p className="muted">{hint}</p>
    </ChangeDialog>
  );
}

export function askForChange(workspace: Workspace, change: OneFieldChange): Promise<Applied | undefined> {
  return showInMod<Applied>(workspace, (close) => <OneFieldDialog {...change} close={close} />);
}
