import { parentPort } from 'node:worker_threads';
import { playtest } from '../playtest.ts';
import { Table } from '../table/table.ts';
import type { Message, Request, Services } from './protocol.ts';

const send = (message: Message): void => parentPort?.postMessage(message);

let table: Table | undefined;

const own: Pick<Services, 'playtest' | 'sit'> = {
  playtest: (playset, options) =>
    playtest(playset, options, (done, subject) => send({ type: 'progress', done, subject })),
  sit: (...options) => void (table = new Table(...options)),
};

parentPort?.on('message', ({ name, args }: Request) => {
  const service = (name === 'playtest' || name === 'sit' ? own[name] : table?.[name].bind(table)) as (
    ...all: unknown[]
  ) => unknown;
  send({ type: 'result', value: service(...args) });
});
