import type { Environment } from '../../app/mod/environment.ts';
import type { Finding } from '../../app/mod/finding.ts';
import type { Mod } from '../../app/mod/mod.ts';
import type { News } from '../../app/play/reports/playtest.ts';
import { SandboxThread } from '../../app/play/threads/sandbox-thread.ts';
import { DEFAULT_SEED } from '../../app/support/random.ts';
import { testMod } from '../../app/workflows/test-mod.ts';

export type Found = Pick<Finding, 'file' | 'line' | 'rule' | 'severity' | 'message'>;

/** As `groovebench test` does, but it stops as soon as it has found enough. That saves most of the time. */
export async function play(
  mod: Mod,
  environment: Environment,
  isEnough?: (found: Found[]) => boolean,
): Promise<Found[]> {
  const thread = new SandboxThread();
  const call = thread.call.bind(thread);
  let enough: Found[] | undefined;
  thread.call = async (name, ...args) => {
    const result = await call(name, ...args);
    const found = name === 'explore' ? [...(result as News).findings.problems.values()] : [];
    if (isEnough?.(found)) {
      enough = found;
      await thread.end();
    }
    return result;
  };
  try {
    return (await testMod(mod, environment, { seed: DEFAULT_SEED, explores: true }, thread)).findings;
  } catch (error) {
    if (enough) return enough;
    throw error;
  } finally {
    await thread.end();
  }
}
