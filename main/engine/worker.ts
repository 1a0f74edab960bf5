// The thread on which the API runs, so that no check or build can stall a window.
import { parentPort, workerData } from 'node:worker_threads';
import { avoidNativeSharp } from '../../app/support/native-sharp.ts';
import { Workbench } from '../../app/workbench/workbench.ts';
import { createHandler } from '../api/handler.ts';
import type { EngineOptions, RequestMessage, ResponseMessage } from './messages.ts';

const options = workerData as EngineOptions;
if (options.avoidNativeSharp) avoidNativeSharp();
const handle = createHandler(new Workbench(options.environment));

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
