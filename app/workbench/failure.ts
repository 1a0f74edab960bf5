import { asUserError } from '../support/system-error.ts';

export interface Failure {
  message: string;
  hint: string;
}

export function describeFailure(error: unknown): Failure {
  const { message, hint } = asUserError(error) ?? {
    message: `Groovebench itself failed: ${String(error)}`,
    hint: 'Please report this, with what you were doing.',
  };
  return { message, hint };
}
