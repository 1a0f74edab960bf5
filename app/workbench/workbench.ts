import { forgetBaseGames } from '../mod/base/load.ts';
import type { Environment } from '../mod/environment.ts';
import { requireModFolder } from '../mod/find-mods.ts';
import { digest } from '../support/digest.ts';
import { resolveLinks } from '../support/files.ts';
import { UserError } from '../support/user-error.ts';
import { readPreferences, savePreferences } from './preferences.ts';
import { Session } from './session.ts';

const MOST_RECENT = 12;
/** Each holds its decoded art in memory. One that is closed loses nothing, and opens again when it is needed. */
const MOST_OPEN = 4;

/** All that an interface works on: the open mods, each by a key. Only they can be read or changed. */
export class Workbench {
  private readonly roots = new Map<string, string>();
  private readonly sessions = new Map<string, Session>();

  constructor(readonly environment: Environment) {}

  open(target: string): { key: string; root: string } {
    const root = resolveLinks(requireModFolder(target));
    const key = digest(root).slice(0, 12);
    this.roots.set(key, root);
    this.session(key).writer.history.prune();
    const { host } = this.environment;
    savePreferences(host, { recent: [...new Set([root, ...readPreferences(host).recent])].slice(0, MOST_RECENT) });
    return { key, root };
  }

  session(key: string): Session {
    const root = this.roots.get(key);
    if (root === undefined) throw new UserError('That mod is not open.', 'Reload the window, or open the mod again.');
    const session = this.sessions.get(key) ?? new Session(root, this.environment);
    // A Map keeps its order, so the first is the one that was used longest ago.
    this.sessions.delete(key);
    this.sessions.set(key, session);
    for (const other of [...this.sessions.keys()].slice(0, -MOST_OPEN)) void this.close(other);
    return session;
  }

  async close(key: string): Promise<void> {
    const session = this.sessions.get(key);
    this.sessions.delete(key);
    await session?.close();
  }

  async closeAll(): Promise<void> {
    await Promise.all([...this.sessions.keys()].map((key) => this.close(key)));
  }

  gameFoldersChanged(): void {
    forgetBaseGames();
    for (const session of this.sessions.values()) session.update();
  }
}
