import { afterEach, expect, it } from 'vitest';
import { PlaytestRun } from '../../app/play/reports/playtest.ts';
import { SandboxThread } from '../../app/play/threads/sandbox-thread.ts';
import { playtestOn } from '../../app/play/threads/threaded-playtest.ts';
import { brief, executing, faultsIn, playsetFor } from '../helpers/play.ts';

const OPTIONS = { seed: 1, explores: true };
const VERBS = ['a', 'b', 'c', 'd'];

/** The first share is dealt `a` and `c`. The verbs `b` and `c` fail, and `d` is never allowed. */
const LARGE = {
  'config/gameplay/verbs.yaml': `verbs:
${VERBS.map((id) => `  - { id: ${id}, scriptName: verbs/${id} }`).join('\n')}
modifyingUnitClasses:
${['soldier', 'dog', 'mage', 'archer'].map((id, index) => `  - { id: ${id}, add: { verbs: [${VERBS[index]}] } }`).join('\n')}`,
  ...Object.fromEntries(
    VERBS.map((id) => [
      `lua/verbs/${id}.lua`,
      `local Verb = require("wargroove/verb"):new() function Verb:canExecuteAnywhere() return ${id !== 'd'} end
      function Verb:execute() assert(${id === 'a'}) end
      ${'Verb.size = 1\n'.repeat(60)} return Verb`,
    ]),
  ),
  '../tests/one.lua': 'test("passes", function() end)',
};

const threads = [];
const newThread = () => threads[threads.push(new SandboxThread()) - 1];
afterEach(() => Promise.all(threads.splice(0).map((thread) => thread.end())));

it('only a large mod, or one that is given time, is explored in two shares', async () => {
  const [small, large] = [await playsetFor(executing('')), await playsetFor(LARGE)];
  const isShared = (playset, options) => new PlaytestRun(playset, { ...OPTIONS, ...options }, () => {}, 0).isShared;
  expect([isShared(small), isShared(small, { seconds: 1 })]).toEqual([false, true]);
  expect([isShared(large), isShared(large, { explores: false })]).toEqual([true, false]);
});

it('two shares give one report, and the same each time', async () => {
  const playset = await playsetFor(LARGE);
  const [report, again] = await Promise.all([1, 2].map(() => playtestOn(newThread(), playset, OPTIONS)));
  expect(again).toEqual(report);
  expect(report.tests).toMatchObject([{ passed: true }]);
  expect(report.problems.map(brief).sort()).toEqual([
    'error script-error assets_src/lua/verbs/b.lua:2',
    'error script-error assets_src/lua/verbs/c.lua:2',
    'warning unusable-verb assets_src/config/gameplay/verbs.yaml:5',
  ]);
  expect(faultsIn(report).filter(({ replay }) => replay)).toHaveLength(2);
  expect(report.explored).toMatchObject({ used: { verb: ['a', 'b', 'c'] }, unused: { verb: ['d'] } });
  expect(report.coverage.flatMap(({ file, unreached }) => (unreached.length > 0 ? file : []))).toEqual([
    'assets_src/lua/verbs/d.lua',
  ]);
});

it('ending a thread ends its partner too', async () => {
  const thread = newThread();
  thread.onProgress = (_, subject) => subject === 'verb b' && void thread.end();
  await expect(playtestOn(thread, await playsetFor(LARGE), { ...OPTIONS, seconds: 600 })).rejects.toThrow('stopped');
  expect(thread.partner.hasEnded).toBe(true);
});
