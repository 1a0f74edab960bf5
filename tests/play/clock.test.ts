import { expect, it, onTestFinished } from 'vitest';
import { BUDGET } from '../../app/play/lua/machine.ts';
import { Sandbox } from '../../app/play/match/sandbox.ts';
import { ScriptRunner } from '../../app/play/players/scripts/script-runner.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, tempFolder, writeFiles } from '../helpers/files.ts';
import { makeMod } from '../helpers/mods.ts';
import { ZAP_A_SOLDIER, executing, played, playsetFor } from '../helpers/play.ts';

function allowSeconds(seconds) {
  const usual = BUDGET.seconds;
  BUDGET.seconds = seconds;
  onTestFinished(() => void (BUDGET.seconds = usual));
}

// It would take years, all within one call of Lua's library.
const SLOW_PATTERN = 'string.find(("a"):rep(80), ("a?"):rep(80) .. ("a"):rep(80) .. "b")';

it('running out of time skips a test, and is a note and no fault', async () => {
  allowSeconds(1);
  const root = writeFiles(makeMod(executing(SLOW_PATTERN)), {
    'tests/a.lua': `test("zap", function() ${ZAP_A_SOLDIER} end)`,
  });
  const { tests, problems } = await played(root);
  expect(tests).toMatchObject([{ passed: false, skipped: true, message: expect.stringContaining('seconds') }]);
  expect(problems).toMatchObject([
    { rule: 'inconclusive', severity: 'info', message: expect.stringContaining('on this computer') },
  ]);
});

it('the clock is for one step, however long the script', async () => {
  allowSeconds(2);
  const sandbox = new Sandbox(await playsetFor());
  const dawdle = ({ text }) =>
    text.startsWith('Turn') && Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  const scripts = new ScriptRunner(sandbox);
  sandbox.reset({ log: dawdle });
  const script = 'local match = Match.new() for _ = 1, 30 do pcall(match.endTurn, match) end return match:turn()';
  expect(scripts.evaluate('evaluate', script, 'long.lua', false)).toMatchObject({ result: { values: ['16'] } });
});

it('play --script prints all that a script prints', () => {
  const folder = writeFiles(tempFolder(), { 'a.lua': 'for line = 1, 1000 do print("line " .. line) end' });
  const { stdout } = groovebench(['play', SAMPLE, '--script', `${folder}/a.lua`]);
  expect(stdout.match(/^line \d+$/gm)).toHaveLength(1000);
});
