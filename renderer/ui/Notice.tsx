import { CircleX, Info, LoaderCircle, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Severity } from '../../app/mod/finding.ts';
import { countOf } from '../../app/pure/wording.ts';
import { ApiError } from '../api/client.ts';

const ICONS = { error: CircleX, warning: TriangleAlert, info: Info };

export function SeverityIcon({ severity }: { severity: Severity }): ReactNode {
  const Icon = ICONS[severity];
  return <Icon className={severity} role="img" aria-label={severity} />;
}

export type ProblemCounts = Record<'error' | 'warning', number>;

export function countsOf(findings: readonly { severity: Severity }[]): ProblemCounts {
  const count = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  return { error: count('error'), warning: count('warning') };
}

export function Counts({ counts, withZeros }: { counts: ProblemCounts; withZeros?: boolean }): ReactNode {
  const shown = (['error', 'warning'] as const).filter((severity) => withZeros || counts[severity] > 0);
  if (shown.length === 0) return null;
  return (
    <span
      className="counts"
      role="img"
      aria-label={shown.map((severity) => countOf(counts[severity], severity)).join(', ')}
    >
      {shown.map((severity) => {
        const Icon = ICONS[severity];
        return (
          <span key={severity} className={counts[severity] > 0 ? severity : 'muted'}>
            <Icon />
            {counts[severity]}
          </span>
        );
      })}
    </span>
  );
}

interface NoticeProps {
  severity: Severity;
  message: string;
  hint?: string;
  children?: ReactNode;
}

export function Notice({ severity, message, hint, children }: NoticeProps): ReactNode {
  return (
    <div className="notice" data-severity={severity}>
      <SeverityIcon severity={severity} />
      <p className="grow prose">
        {message} <span className="muted">{hint}</span>
      </p>
      {children}
    </div>
  );
}

export function describeError(error: unknown): { message: string; hint?: string } {
  return {
    message: error instanceof Error ? error.message : String(error),
    hint: error instanceof ApiError ? error.hint : undefined,
  };
}

export function ErrorNotice({ error }: { error: unknown }): ReactNode {
  return error ? (
    <div role="alert">
      <Notice severity="error" {...describeError(error)} />
    </div>
  ) : null;
}

export function Empty({
  icon: Icon,
  title,
  hint,
  children,
}: {
  icon?: LucideIcon;
  title: string;
  hint?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      {Icon && <Icon />}
      <strong className="prose">{title}</strong>
      {hint && <p>{hint}</p>}
      {children}
    </div>
  );
}

/** In place of what is still loading, or failed to. */
export function Pending({ error, children }: { error?: unknown; children?: ReactNode }): ReactNode {
  if (!error)
    return (
      <div className="empty" role="status" aria-label="Loading">
        <LoaderCircle className="spin" />
      </div>
    );
  const { message, hint } = describeError(error);
  return (
    <Empty icon={CircleX} title={message} hint={hint}>
      {children}
    </Empty>
  );
}
