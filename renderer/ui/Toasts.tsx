import { CircleCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Severity } from '../../app/mod/finding.ts';
import { Button, IconButton } from './Button.tsx';
import { SeverityIcon, describeError } from './Notice.tsx';

interface Toast {
  message: string;
  hint?: string;
  /** Without one it is good news: something was done. An error or a warning stays longer. */
  severity?: Severity;
  action?: { label: string; run: () => unknown };
}

const SHOWN_MS = 7000;
const useToasts = create<Toast[]>(() => []);

const isFailure = ({ severity }: Toast): boolean => severity === 'error' || severity === 'warning';

function dismiss(gone: Toast): void {
  useToasts.setState((shown) => shown.filter((other) => other !== gone), true);
}

/** Good news replaces earlier good news, and a failure one with the same words. */
export function toast(added: Toast): void {
  useToasts.setState(
    (shown) => [
      ...shown.filter((other) => (isFailure(other) || isFailure(added)) && other.message !== added.message).slice(-2),
      added,
    ],
    true,
  );
  setTimeout(() => dismiss(added), isFailure(added) ? SHOWN_MS * 4 : SHOWN_MS);
}

export function reportFailure(error: unknown): void {
  toast({ ...describeError(error), severity: 'error' });
}

export function Toasts(): ReactNode {
  return (
    <section className="toasts" aria-label="Notifications" aria-live="polite">
      {useToasts().map((shown) => (
        <div key={shown.message} className="notice">
          {shown.severity ? <SeverityIcon severity={shown.severity} /> : <CircleCheck className="good" />}
          <div className="grow prose">
            <p>{shown.message}</p>
            <p className="muted">{shown.hint}</p>
          </div>
          {shown.action && (
            <Button
              onClick={() => {
                dismiss(shown);
                return shown.action?.run();
              }}
            >
              {shown.action.label}
            </Button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(shown)} />
        </div>
      ))}
    </section>
  );
}
