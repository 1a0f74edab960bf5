import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { JsonText } from '../../support/json.ts';
import { PRODUCT_ROOT } from '../../support/product.ts';
import { UserError } from '../../support/user-error.ts';
import type { OnProgress } from '../reports/playtest.ts';
import type { Message, Request, Services } from './protocol.ts';

type ResultOf<Name extends keyof Services> = ReturnType<Services[Name]>;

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

  async call<Name extends keyof Services>(name: Name, ...args: Parameters<Services[Name]>): Promise<ResultOf<Name>> {
    return (await this.send({ name, args })) as ResultOf<Name>;
  }

  /** For a large result that is only passed on: a text goes from thread to thread several times as fast as its objects. */
  async callForJson<Name extends keyof Services>(
    name: Name,
    ...args: Parameters<Services[Name]>
  ): Promise<JsonText<ResultOf<Name>>> {
    return new JsonText((await this.send({ name, args, wantsJson: true })) as string);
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

  private async send(request: Request): Promise<unknown> {
    if (this.failure) throw this.failure;
    this.worker.postMessage(request);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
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
