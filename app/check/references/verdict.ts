import type { Severity } from '../../mod/finding.ts';

/** Why a reference leads nowhere. */
export interface Verdict {
  severity: Severity;
  /** In place of the usual message. */
  message?: string;
  hint?: string;
  suggestion?: string;
  /** Whether the suggestion is sure to be what was meant. */
  certain?: boolean;
  /** Whether what was written is the name by which players know the suggestion. */
  isKnownName?: boolean;
}
