/** A failure that the user can put right. It is shown as its message and hint, never as a stack trace. */
export class UserError extends Error {
  constructor(
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}

/** The call was wrong, rather than the mod: exit code 2. */
export class UsageError extends UserError {}
