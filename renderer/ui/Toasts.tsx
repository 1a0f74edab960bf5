import { CircleCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Button, IconButton } from './Button.tsx';
import { SeverityIcon, describeError } from './Notice.tsx';

interface Toast {
  message: string;
  hint?: string;
  /** A failure stays until it is dismissed. */
  severity?: 'error' | 'warning';
  action?: { label: string; run: () => unknown };
}

const SHOWN_MS = 7000;
const useToasts = create<Toast[]>(() => []);

function dismiss(gone: Toast): void {
  useToasts.setState((shown) => shown.filter((other) => other !== gone), true);
}

/** Good news replaces earlier good news, and a failure one with the same words. */
export function toast(added: Toast): void {
  useToasts.setState(
    (shown) => [
      ...shown.filter(({ severity, message }) => (severity ?? added.severity) && message !== added.message).slice(-2),
      added,
    ],
    true,
  );
  setTimeout(() => dismiss(added), added.severity ? SHOWN_MS * 4 : SHOWN_MS);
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
