import type { Playset } from '../playset/playset.ts';
import { SandboxThread } from './sandbox-thread.ts';

/** Threads on which the computer plays itself. Work goes to the first that is free, in the order in which it came. */
export class MatchPool {
  private readonly threads: SandboxThread[];
  private readonly free: SandboxThread[];
  private readonly waiting: ((thread: SandboxThread) => void)[] = [];

  constructor(playset: Playset, isExact: boolean, size: number) {
    this.threads = Array.from({ length: size }, () => new SandboxThread());
    // Each has its next work at hand, so that it never waits for the thread that gives it out.
    this.free = [...this.threads, ...this.threads];
    // A thread that fails here fails the same way on its first work, which somebody waits for.
    for (const thread of this.threads) thread.call('openMatchRunner', playset, isExact).catch(() => undefined);
  }

  async use<T>(work: (thread: SandboxThread) => Promise<T>): Promise<T> {
    const thread = this.free.pop() ?? (await new Promise<SandboxThread>((resolve) => this.waiting.push(resolve)));
    try {
      return await work(thread);
    } finally {
      const next = this.waiting.shift();
      if (next) next(thread);
      else this.free.push(thread);
    }
  }

  /** All work that is under way or waits then fails. */
  async end(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.end()));
  }
}
