import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { PRODUCT_ROOT } from '../../support/product.ts';
import { UserError } from '../../support/user-error.ts';
import type { OnProgress } from '../reports/playtest.ts';
import type { Message, Request, Services } from './protocol.ts';

/** A thread on which a mod's code runs. It can be ended at any moment. */
export class SandboxThread {
  onProgress?: OnProgress;
  private readonly waiting: { resolve: (value: unknown) => void; reject: (reason: Error) => void }[] = [];
  private failure?: Error;
  private partner?: SandboxThread;
  private done = 0;
  private readonly worker = new Worker(path.join(PRODUCT_ROOT, 'dist', 'playtest.js'), {
    resourceLimits: { maxOldGenerationSizeMb: 512, maxYoungGenerationSizeMb: 48 },
  })
    .on('message', (message: Message) => {
      if (message.type === 'progress') this.tell(message.subject, message.done);
      else this.waiting.shift()?.resolve(message.value);
    })
    .on('error', (error) => this.fail(error));

  get hasEnded(): boolean {
    return this.failure !== undefined;
  }

  async call<Name extends keyof Services>(
    name: Name,
    ...args: Parameters<Services[Name]>
  ): Promise<ReturnType<Services[Name]>> {
    if (this.failure) throw this.failure;
    this.worker.postMessage({ name, args } satisfies Request);
    return (await new Promise<unknown>((resolve, reject) => this.waiting.push({ resolve, reject }))) as ReturnType<
      Services[Name]
    >;
  }

  /** A second thread, which does half of the work and is ended with this one. */
  newPartner(): SandboxThread {
    if (this.failure) throw this.failure;
    void this.partner?.end();
    this.partner = new SandboxThread();
    this.partner.onProgress = (_, subject) => this.tell(subject);
    return this.partner;
  }

  async end(): Promise<void> {
    this.fail(new UserError('The playtest was stopped.', 'Start it again when you like.'));
    await Promise.all([this.worker.terminate(), this.partner?.end()]);
  }

  private tell(subject: string, done = this.done): void {
    this.done = done;
    this.onProgress?.((done + (this.partner?.done ?? done)) / 2, subject);
  }

  private fail(reason: Error): void {
    this.failure ??= reason;
    for (const { reject } of this.waiting.splice(0)) reject(reason);
  }
}
