import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Environment } from '../../app/mod/environment.ts';
import { PRODUCT_ROOT } from '../../app/support/product.ts';
import { type RequestMessage, type ResponseMessage, STOP } from './messages.ts';

const METHODS = ['GET', 'HEAD', 'POST'];
/** A change that is cut off after all is taken back at the next start. */
const LONGEST_STOP_MS = 30_000;

/** The API, on a thread of its own. If that dies, the next request starts another; unsaved edits are on disk. */
export class Engine {
  private worker?: Worker;
  private readonly pending = new Map<number, (response: Response) => void>();
  private requests = 0;

  private stopping?: Promise<unknown>;

  constructor(
    public environment: Environment,
    private readonly onError: (text: string) => unknown = (text) => process.stderr.write(text),
  ) {
    this.start();
  }

  async fetch(request: Request): Promise<Response> {
    const { method, url, headers } = request;
    if (!METHODS.includes(method)) return new Response(null, { status: 405 });
    const message: RequestMessage = {
      id: this.requests++,
      method,
      url,
      headers: [...headers],
      body: await request.arrayBuffer(),
    };
    if (this.stopping) await this.stopping;
    return new Promise((resolve) => {
      this.pending.set(message.id, resolve);
      (this.worker ?? this.start()).postMessage(message);
    });
  }

  /** Once the requests that it has are answered. */
  async stop(): Promise<void> {
    const { worker } = this;
    if (!worker) return;
    const timer = setTimeout(() => void worker.terminate(), LONGEST_STOP_MS);
    worker.postMessage(STOP);
    await (this.stopping = new Promise((resolve) => worker.once('exit', resolve)));
    clearTimeout(timer);
  }

  restart(environment: Environment): Promise<void> {
    this.environment = environment;
    return this.stop();
  }

  private start(): Worker {
    const { host } = this.environment;
    const workerData: Environment = { ...this.environment, host: { ...host, env: { ...host.env } } };
    this.worker = new Worker(path.join(PRODUCT_ROOT, 'dist', 'engine.js'), { workerData, stderr: true })
      .on('message', ({ id, status, headers, body }: ResponseMessage) => {
        this.pending.get(id)?.(new Response(body, { status, headers }));
        this.pending.delete(id);
      })
      .on('error', (error) => this.onError(`${error.stack ?? error.message}\n`))
      .on('exit', () => {
        this.worker = undefined;
        const error = { message: "Groovebench's engine stopped.", hint: 'Try again. Your unsaved edits are kept.' };
        for (const resolve of this.pending.values()) resolve(Response.json({ error }, { status: 503 }));
        this.pending.clear();
      });
    this.worker.stderr.setEncoding('utf8').on('data', this.onError);
    return this.worker;
  }
}
