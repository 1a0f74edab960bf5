import { type ReactNode, useState } from 'react';
import { Button } from './Button.tsx';
import { ErrorNotice } from './Notice.tsx';
import { isTyping } from './is-typing.ts';
import { showOverlay } from './overlays.tsx';

export function openModal(dialog: HTMLDialogElement | null): void {
  if (!dialog || dialog.open) return;
  dialog.showModal();
  const first = dialog.querySelector<HTMLElement>('input, [role=treegrid], [type=submit]');
  // One that opens in the middle of a word takes neither the rest of it nor the Enter.
  (isTyping() ? dialog : first)?.focus();
}

interface DialogProps {
  title: string;
  size?: 'wide' | 'widest';
  onClose: () => void;
  /** If it fails, the dialog stays and says why. */
  submit?: { label: string; disabled?: boolean; run: () => unknown };
  buttons?: ReactNode;
  children: ReactNode;
}

export function Dialog({ title, size, onClose, submit, buttons, children }: DialogProps): ReactNode {
  const [attempt, setAttempt] = useState<{ isRunning?: boolean; error?: unknown }>({});
  const run = async (): Promise<void> => {
    if (attempt.isRunning || submit?.disabled) return;
    setAttempt({ isRunning: true });
    try {
      await submit?.run();
      setAttempt({});
    } catch (error) {
      setAttempt({ error });
    }
  };
  return (
    <dialog ref={openModal} className={size} aria-label={title} tabIndex={-1} onClose={() => onClose()}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void run();
        }}
      >
        <header>
          <h2>{title}</h2>
        </header>
        <div className="dialog-body stack">
          {children}
          <ErrorNotice error={attempt.error} />
        </div>
        <footer className="row">
          {buttons}
          <Button onClick={() => onClose()}>{submit ? 'Cancel' : 'Close'}</Button>
          {submit && (
            <Button type="submit" variant="primary" disabled={submit.disabled}>
              {submit.label}
            </Button>
          )}
        </footer>
      </form>
    </dialog>
  );
}

/** Gives the chosen answer, or undefined for Cancel. The first is the default. */
export function ask<Answer extends string>(
  title: string,
  body: ReactNode,
  first: Answer,
  ...others: Answer[]
): Promise<Answer | undefined> {
  return showOverlay<Answer>((close) => (
    <Dialog
      title={title}
      onClose={close}
      submit={{ label: first, run: () => close(first) }}
      buttons={others.map((answer) => (
        <Button key={answer} onClick={() => close(answer)}>
          {answer}
        </Button>
      ))}
    >
      {typeof body === 'string' ? <p className="prose">{body}</p> : body}
    </Dialog>
  ));
}

interface PromptOptions {
  title: string;
  label: string;
  action: string;
  initial?: string;
  hint?: string;
  run: (text: string) => unknown;
}

function Prompt({
  title,
  label,
  action,
  initial = '',
  hint,
  run,
  close,
}: PromptOptions & { close: () => void }): ReactNode {
  const [text, setText] = useState(initial);
  const submit = async (): Promise<void> => {
    await run(text.trim());
    close();
  };
  return (
    <Dialog title={title} onClose={close} submit={{ label: action, disabled: text.trim() === '', run: submit }}>
      <label className="labelled">
        {label}
        <input
          value={text}
          spellCheck={false}
          onChange={(event) => setText(event.target.value)}
          onFocus={({ target }) =>
            text === initial && target.setSelectionRange(text.lastIndexOf('/') + 1, text.search(/(\.[^/]*)?$/))
          }
        />
      </label>
      {hint && <p className="muted">{hint}</p>}
    </Dialog>
  );
}

/** Asks for a line of text, until `run` accepts it. */
export function prompt(options: PromptOptions): Promise<undefined> {
  return showOverlay((close) => <Prompt {...options} close={close} />);
}
