// How fast orders go through the scripts: in `play`, in `test` and on the app's board.
import fs from 'node:fs';
import path from 'node:path';
import type { BoardView } from '../../app/play/players/live/board-view.ts';
import type { Outcome } from '../../app/play/players/live/outcome.ts';
import { PRODUCT_ROOT } from '../../app/support/product.ts';
import { BIN, type Sample, hears, median, secondsSince, timeNode, withRunning } from './measure.ts';

export interface PlayOptions {
  gameDir?: string;
  scratch: string;
  runs: number;
}

interface Comparison {
  work: string;
  own: Sample;
  peer?: Sample;
  remark?: string;
}

/** With a digest of the boards on the way, if the command prints it. */
type Played = Sample & { boards?: string };

type Call = <Answer>(route: string, input: object) => Promise<Answer>;

export const MOD_OF_CONFIG = path.join(PRODUCT_ROOT, 'sample-mods', 'long-watch');
const SCRIPT = fs.readFileSync(path.join(PRODUCT_ROOT, 'build', 'bench', 'orders.lua'), 'utf8');
export const FULL_BOARD = `${SCRIPT}\nnewMatch(FULL)`;
/** The release f5cd80c ends a script after 15 seconds, which must be enough on a slow machine too. */
const ORDERS = 700;
const BOARD_ORDERS = 150;

export const gameArguments = (gameDir?: string): string[] => (gameDir ? ['--game-dir', gameDir] : []);

/** Calls the routes of a running app, as its window does. */
export function withApp<T>(bin: string, gameDir: string | undefined, use: (call: Call) => Promise<T>): Promise<T> {
  return withRunning([bin, 'ui', '--no-open', ...gameArguments(gameDir)], async ({ stdout }) => {
    const { origin, searchParams } = new URL((await hears(stdout, /^http/)).trim());
    const headers = { Authorization: `Bearer ${searchParams.get('token') ?? ''}` };
    const call = async <Answer>(route: string, input: object): Promise<Answer> => {
      const response = await fetch(`${origin}/api/${route}`, { method: 'POST', headers, body: JSON.stringify(input) });
      if (!response.ok) throw new Error(`${route} failed: ${await response.text()}`);
      return (await response.json()) as Answer;
    };
    const { key } = await call<{ key: string }>('open', { folder: MOD_OF_CONFIG });
    return use((route, input) => call(route, { mod: key, ...input }));
  });
}

/** Each step asks for a unit's menu and gives an order. The time is until the new board has come back. */
function timeBoard(bin: string, gameDir?: string): Promise<Sample> {
  return withApp(bin, gameDir, async (call) => {
    const steps: string[] = [];
    const play = async (step: string): Promise<BoardView> => {
      steps.push(step);
      const { outcomes, board } = await call<{ outcomes: Outcome[]; board?: BoardView }>('play', { steps });
      if (!board || outcomes.at(-1)?.hasFailed) throw new Error(`${step} failed on the board.`);
      return board;
    };
    const samples = [];
    for (let board = await play(FULL_BOARD); samples.length < BOARD_ORDERS; board = await play('match:endTurn()'))
      for (const { id } of board.units.filter(({ isReady, isStructure }) => isReady && !isStructure)) {
        const start = performance.now();
        await play(`giveOrder(match, { id = ${id} })`);
        samples.push(secondsSince(start));
      }
    return median(samples);
  });
}

/** A run without orders is taken off, so that starting up does not count. */
function timeOneOrder(run: (orders: number) => ReturnType<typeof timeNode>): Played {
  const [start, whole] = [run(0), run(ORDERS)];
  if (whole.hasFailed) throw new Error(`The orders failed:\n${whole.printed}`);
  const boards = /boards \d+/.exec(whole.printed)?.[0];
  return { seconds: (whole.seconds - start.seconds) / ORDERS, mebibytes: whole.mebibytes, boards };
}

export async function* timeOrders(
  peerBin: string | undefined,
  { gameDir, scratch, runs }: PlayOptions,
): AsyncGenerator<Comparison> {
  const mod = path.join(scratch, 'orders');
  fs.cpSync(MOD_OF_CONFIG, mod, { recursive: true, filter: (file) => path.basename(file) !== 'tests' });
  fs.mkdirSync(path.join(mod, 'tests'));
  const file = path.join(mod, 'tests', 'orders.lua');
  const running = (bin: string, lua: (orders: number) => string, ...args: string[]): Played =>
    timeOneOrder((orders) => {
      fs.writeFileSync(file, `${SCRIPT}\n${lua(orders)}`);
      return timeNode([bin, ...args, ...gameArguments(gameDir)]);
    });
  const inPlay =
    (size: string) =>
    (bin: string): Played =>
      running(bin, (orders) => `return play(${size}, ${orders})`, 'play', mod, '--script', file);
  const ways: Record<string, (bin: string) => Promise<Played> | Played> = {
    'one in play --script, on a full board': inPlay('FULL'),
    'one in play --script, on a small board': inPlay('SMALL'),
    'one in test, on a full board': (bin) =>
      running(bin, (orders) => `test("orders", function() play(FULL, ${orders}) end)`, 'test', mod, '--no-explore'),
    "one on the app's full board, with its answer": (bin) => timeBoard(bin, gameDir),
  };
  for (const [work, time] of Object.entries(ways)) {
    const [own, peer]: [Played[], Played[]] = [[], []];
    for (let run = 0; run < runs; run++) {
      own.push(await time(BIN));
      if (peerBin !== undefined) peer.push(await time(peerBin));
    }
    if (new Set([...own, ...peer].map(({ boards }) => boards)).size > 1) throw new Error(`The boards differ: ${work}.`);
    const remark = `${(1 / median(own).seconds).toFixed(0)} a second`;
    yield { work, own: median(own), peer: peerBin === undefined ? undefined : median(peer), remark };
  }
}
