/** Runs tasks one after another, so that the engine sees edits, saves and reloads in the order they were made. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();

  add<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const result = this.last.then(task);
    this.last = result.catch(() => undefined);
    // A new promise, so that a failure which nobody awaits is still reported.
    return result.then((value) => value);
  }
}
