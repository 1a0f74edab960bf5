import type { GameId } from '../games/ids.ts';
import type { GameFolders } from '../games/locate.ts';
import { DiskCache } from '../support/disk-cache.ts';
import type { Host } from '../support/host.ts';

/** The machine, and what the user chose for this run. */
export interface Environment extends GameFolders {
  host: Host;
  game?: GameId;
  /** False neither reads nor writes the cache. */
  cache?: boolean;
}

export function cacheOf({ host, cache = true }: Environment): DiskCache | undefined {
  return cache ? DiskCache.of(host) : undefined;
}
