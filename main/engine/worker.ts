// The thread on which the API runs, so that no check or build can stall a window.
import { parentPort, workerData } from 'node:worker_threads';
import type { Environment } from '../../app/mod/open-mod.ts';
import { Workbench } from '../../app/workbench/workbench.ts';
import { createHandler } from '../api/handler.ts';
import type { RequestMessage, ResponseMessage } from './messages.ts';

const handle = createHandler(new Workbench(workerData as Environment));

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

parentPort?.on('message', (request: RequestMessage) => void answer(request));
