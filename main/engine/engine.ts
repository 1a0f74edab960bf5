import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Environment } from '../../app/mod/open-mod.ts';
import { PRODUCT_ROOT } from '../../app/support/product.ts';
import type { RequestMessage, ResponseMessage } from './messages.ts';

const METHODS = ['GET', 'HEAD', 'POST'];

/** The API, on a thread of its own. If that dies, the next request starts another; unsaved edits are on disk. */
export class Engine {
  private worker?: Worker;
  private readonly pending = new Map<number, (response: Response) => void>();
  private requests = 0;

  constructor(private readonly environment: Environment) {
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
    return new Promise((resolve) => {
      this.pending.set(message.id, resolve);
      (this.worker ?? this.start()).postMessage(message);
    });
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
  }

  private start(): Worker {
    const { host } = this.environment;
    const workerData: Environment = { ...this.environment, host: { ...host, env: { ...host.env } } };
    this.worker = new Worker(path.join(PRODUCT_ROOT, 'dist', 'engine.js'), { workerData })
      .on('message', ({ id, status, headers, body }: ResponseMessage) => {
        this.pending.get(id)?.(new Response(body, { status, headers }));
        this.pending.delete(id);
      })
      .on('error', (error) => console.error(error))
      .on('exit', () => {
        this.worker = undefined;
        const error = { message: "Groovebench's engine stopped.", hint: 'Try again. Your unsaved edits are kept.' };
        for (const resolve of this.pending.values()) resolve(Response.json({ error }, { status: 503 }));
        this.pending.clear();
      });
    return this.worker;
  }
}
