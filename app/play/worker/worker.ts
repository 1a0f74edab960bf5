import { parentPort } from 'node:worker_threads';
import { PlaytestRun } from '../playtest.ts';
import { Table } from '../table/table.ts';
import type { Message, Request, Services } from './protocol.ts';

const send = (message: Message): void => parentPort?.postMessage(message);

let table: Table | undefined;
let run: PlaytestRun | undefined;

const own: Pick<Services, 'begin' | 'sit'> = {
  begin(playset, options, share) {
    run = new PlaytestRun(playset, options, (done, subject) => send({ type: 'progress', done, subject }), share);
    return { isShared: run.isShared };
  },
  sit: (...options) => void (table = new Table(...options)),
};

function serviceOf(name: keyof Services): unknown {
  if (name === 'begin' || name === 'sit') return own[name];
  return name === 'explore' || name === 'report' ? run?.[name].bind(run) : table?.[name].bind(table);
}

parentPort?.on('message', ({ name, args }: Request) => {
  const service = serviceOf(name) as (...all: unknown[]) => unknown;
  send({ type: 'result', value: service(...args) });
});
