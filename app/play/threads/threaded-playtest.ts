import type { Playset } from '../playset/playset.ts';
import type { News, Playtest, PlaytestOptions } from '../reports/playtest.ts';
import type { SandboxThread } from './sandbox-thread.ts';

/** After each, the two shares tell each other what they have found, so that neither looks for it again. */
const ROUNDS = 20;

type NewsOfBoth = [News?, News?];

/** Gives the last news of the second share. */
async function exploreInRounds(first: SandboxThread, second: SandboxThread): Promise<News | undefined> {
  let underWay = Promise.resolve<NewsOfBoth>([]);
  let [ofFirst, ofSecond]: NewsOfBoth = [];
  for (let round = 1; round <= ROUNDS; round++) {
    // A round is asked for before the one before it has ended, so that neither thread waits for the other.
    const next = Promise.all([
      first.call('explore', round / ROUNDS, ofSecond),
      second.call('explore', round / ROUNDS, ofFirst),
    ]);
    // If a thread is ended, the round under way fails too, and says so.
    next.catch(() => undefined);
    [ofFirst, ofSecond] = await underWay;
    underWay = next;
  }
  return (await underWay)[1];
}

/** Runs a mod's tests and explores it on `thread`, and on a partner of it if the mod earns that. */
export async function playtestOn(thread: SandboxThread, playset: Playset, options: PlaytestOptions): Promise<Playtest> {
  const { isShared } = await thread.call('begin', playset, options, 0);
  if (!isShared) {
    await thread.call('explore', 1);
    return thread.call('report');
  }
  const partner = thread.newPartner();
  const [, news] = await Promise.all([partner.call('begin', playset, options, 1), exploreInRounds(thread, partner)]);
  return thread.call('report', news);
}
