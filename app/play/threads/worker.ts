import { parentPort } from 'node:worker_threads';
import { LiveMatch } from '../players/live/live-match.ts';
import { MatchRunner } from '../reports/balance/match-runner.ts';
import { PlaytestRun } from '../reports/playtest.ts';
import type { Message, Request, Services } from './protocol.ts';

const send = (message: Message): void => parentPort?.postMessage(message);

let live: LiveMatch | undefined;
let run: PlaytestRun | undefined;
let runner: MatchRunner | undefined;

const IDLE_MS = 30;
const idle = setTimeout(() => live?.prepareForNextStep(), IDLE_MS);

const own: Pick<Services, 'begin' | 'openLiveMatch' | 'openMatchRunner'> = {
  begin(playset, options, share) {
    run = new PlaytestRun(playset, options, (done, subject) => send({ type: 'progress', done, subject }), share);
    return { isShared: run.isShared };
  },
  openLiveMatch: (...options) => void (live = new LiveMatch(...options)),
  openMatchRunner: (...options) => void (runner = new MatchRunner(...options)),
};

function serviceOf(name: keyof Services): unknown {
  if (name === 'begin' || name === 'openLiveMatch' || name === 'openMatchRunner') return own[name];
  if (name === 'playOut' || name === 'replayOf' || name === 'investigate') return runner?.[name].bind(runner);
  return name === 'explore' || name === 'report' ? run?.[name].bind(run) : live?.[name].bind(live);
}

parentPort?.on('message', ({ name, args, wantsJson }: Request) => {
  const service = serviceOf(name) as (...all: unknown[]) => unknown;
  const result = service(...args);
  send({ type: 'result', value: wantsJson ? JSON.stringify(result ?? null) : result });
  idle.refresh();
});
