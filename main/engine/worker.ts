// The thread on which the API runs, so that no check or build can stall a window.
import { parentPort, workerData } from 'node:worker_threads';
import type { Environment } from '../../app/mod/environment.ts';
import { Workbench } from '../../app/workbench/workbench.ts';
import { createHandler } from '../api/handler.ts';
import { type RequestMessage, type ResponseMessage, STOP } from './messages.ts';

/** These can take minutes, and write nothing of the user's. */
const NOT_WAITED_FOR = /\/api\/(status|test|checkLibrary)$/;

const workbench = new Workbench(workerData as Environment);
const handle = createHandler(workbench);
const unfinished = new Set<Promise<void>>();

async function answer({ id, method, url, headers, body }: RequestMessage): Promise<void> {
  const response = await handle(new Request(url, { method, headers, body: method === 'POST' ? body : undefined }));
  const message: ResponseMessage = {
    id,
    status: response.status,
    headers: [...response.headers],
    body: await response.arrayBuffer(),
  };
  parentPort?.postMessage(message, [message.body]);
}

async function stop(): Promise<void> {
  while (unfinished.size > 0) await Promise.allSettled(unfinished);
  await workbench.closeAll();
  process.exit();
}

parentPort?.on('message', (message: RequestMessage | typeof STOP) => {
  if (message === STOP) return void stop();
  const answered: Promise<void> = answer(message).finally(() => unfinished.delete(answered));
  if (!NOT_WAITED_FOR.test(message.url)) unfinished.add(answered);
});
