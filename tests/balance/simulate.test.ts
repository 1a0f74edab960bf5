import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { replayOf, simulateMod } from '../../app/workflows/simulate-mod.ts';
import { groovebench } from '../helpers/cli.ts';
import { SAMPLE, tempFolder } from '../helpers/files.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';
import { INIT, initializing } from '../helpers/play.ts';

// Real matches, so there are few.

function simulate(root, ...args) {
  const { status, stdout } = groovebench(['simulate', root, '--format', 'json', ...args]);
  return { status, ...JSON.parse(stdout) };
}

/** Runs the `body` at the start of each turn from the second on. It is on line 3. */
const inTurnTwo = (body) =>
  initializing(`local set = Wargroove.setTurnInfo function Wargroove.setTurnInfo(turn, ...) set(turn, ...) if turn >= 2 then
${body}
end end`);

describe('groovebench simulate', () => {
  it('plays two levels against each other, with one result on any number of threads', () => {
    const [root, args] = [makeMod(), ['--players', 'quick,quick', '--matches', '3', '--map', 'crossroads']];
    const report = simulate(root, ...args, '--jobs', '1');
    const score = { score: expect.any(Number), interval: [expect.any(Number), expect.any(Number)] };
    expect(report).toMatchObject({
      ...{ status: 0, rules: 'built-in', matches: 3, draws: expect.any(Number), verdicts: [], findings: [] },
      sides: [0, 1].map(() => ({ player: 'quick', ...score })),
      firstSeat: score,
      units: expect.arrayContaining([expect.objectContaining({ class: 'soldier', recruited: expect.any(Number) })]),
      verbs: expect.arrayContaining([expect.objectContaining({ verb: 'attack', used: expect.any(Number) })]),
      leftOut: expect.arrayContaining([{ verb: 'unload', name: 'Unload' }]),
    });
    expect([report.orders > 100, new Set(report.boards).size]).toEqual([true, 3]);
    expect(simulate(root, ...args, '--jobs', '2', '--exact')).toEqual(report);
  });

  it("tells of the mod's unit in words and on a page, and whose player it was", () => {
    const page = path.join(tempFolder(), 'new folder', 'balance.html');
    const { status, stdout } = groovebench(['simulate', SAMPLE, '--matches', '2', '--report', page]);
    expect(status).toBe(0);
    expect(fs.readFileSync(page, 'utf8')).toMatch(/^<!doctype html>[^]*Lamplighter/i);
    expect(stdout).toMatch(/^Lamplighter: unclear\n {2}\S/m);
    expect(stdout).toMatch(/Played 2 matches[^]*not by the game's/);
  });

  it('reports a script that fails, with a replay, and plays on', () => {
    const { status, matches, findings } = simulate(makeMod(inTurnTwo('error("no such luck")')), '--matches', '2');
    expect([status, matches]).toEqual([1, 2]);
    expect(findings).toMatchObject([
      {
        rule: 'script-error',
        severity: 'error',
        file: INIT,
        line: 3,
        replay: expect.stringContaining('match:endTurn()'),
      },
    ]);
  });

  it('gives no score for a match that freezes', () => {
    const { status, sides, lengths, findings } = simulate(makeMod(inTurnTwo('while true do end')), '--matches', '1');
    expect([status, sides[0].interval, lengths.endings.interrupted]).toEqual([1, [0, 1], 1]);
    expect(findings).toMatchObject([{ rule: 'endless-script', line: 3 }]);
  });

  it.each([
    ['--players', 'quick'],
    ['--players', 'quick,clever'],
    ['--players', 'quick,quick', '--unit', 'knight'],
    ['--matches', '0'],
    ['--unit', 'knigt'],
    ['--report', 'manifest.yaml'],
    ['--report', `${SAMPLE}/manifest.yaml/page.html`],
  ])('refuses %s %s', (...args) => {
    expect(groovebench(['simulate', SAMPLE, ...args])).toMatchObject({ status: 2, stdout: '' });
  });
});

it('can be stopped, gives what it has, and plays any of those matches again', async () => {
  const [mod, environment, stopping] = [open(makeMod()), { host: emptyHost() }, new AbortController()];
  const onProgress = ({ matches }) => matches > 0 && stopping.abort();
  const report = await simulateMod(
    mod,
    environment,
    { seed: 1, units: ['knight'], jobs: 1 },
    { onProgress, signal: stopping.signal },
  );
  expect(report).toMatchObject({ isComplete: false, verdicts: [{ class: 'knight', isSettled: false }] });
  const [{ plan, turns }] = report.played;
  const { start, commands } = await replayOf(mod, environment, plan);
  expect(start).toEqual(plan.start);
  expect(Math.abs(commands.filter(({ type }) => type === 'endTurn').length / 2 - turns)).toBeLessThanOrEqual(1);
});
