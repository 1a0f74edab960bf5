import path from 'node:path';
import { type Claim, claimsOf } from '../inspect/claims.ts';
import { PackContents } from '../inspect/contents.ts';
import { recoverSources } from '../inspect/unpack.ts';
import { readPackSource } from '../install/read-pack-source.ts';
import { loadBaseGame } from '../mod/base/load.ts';
import type { Environment } from '../mod/environment.ts';
import { isModFolder } from '../mod/find-mods.ts';
import { ModFolder } from '../mod/mod-folder.ts';
import type { Mod } from '../mod/mod.ts';
import { Symbols } from '../mod/symbols/symbols.ts';
import { groupBy, uniqueBy } from '../pure/collections.ts';
import { SOURCES } from '../pure/mod-paths.ts';
import { compareBytewise } from '../support/order.ts';
import { UserError } from '../support/user-error.ts';
import { type OnRecovery, readMod } from './read-mod.ts';
import { recoveredMod } from './recovered-mod.ts';

export interface Conflict {
  kind: string;
  name: string;
  /** What players call a map, whose name is random digits. */
  title?: string;
  /** The mods agree, so it does not matter whose is used. */
  identical: boolean;
  /** `path` is the mod's, and `file` is within it. A packed mod has no lines. */
  mods: { id: string; path: string; file: string; line?: number }[];
}

/** A packed mod as far as its sources can be recovered. Each animation stands in as a file. */
async function openPacked(target: string): Promise<Mod> {
  const contents = new PackContents(await readPackSource(target));
  const animations = contents.assets
    .filter(({ kind }) => kind === 'animation')
    .map(({ name, data }) => ({ path: `${SOURCES}/image/${name}.ase`, data }));
  return recoveredMod(target, contents.game, [...recoverSources(contents), ...animations]);
}

/** What more than one of the mods replaces. Each is a source mod, a packed folder or a zip. */
export async function findConflicts(
  targets: readonly string[],
  environment: Environment,
  onRecovery?: OnRecovery,
): Promise<Conflict[]> {
  const claims: (Claim & { mod: Mod; isPacked: boolean })[] = [];
  for (const target of targets) {
    const isPacked = !isModFolder(target);
    const mod = isPacked
      ? await openPacked(target)
      : readMod(new ModFolder(path.resolve(target)), environment, onRecovery);
    const other = claims[0]?.mod;
    if (other && other.game !== mod.game)
      throw new UserError(
        `${other.id} is for ${other.game.title} and ${mod.id} for ${mod.game.title}, so they are never used together.`,
        'Give mods of one game, or name it with --game.',
      );
    for (const claim of claimsOf(mod, new Symbols(mod, await loadBaseGame(mod.game, environment))))
      claims.push({ ...claim, mod, isPacked });
  }

  const conflicts = [...groupBy(claims, ({ kind, name }) => `${kind}\0${name}`).values()].flatMap(
    (rivals): Conflict[] => {
      const clashes = (a: (typeof rivals)[0], b: (typeof rivals)[0]): boolean =>
        a.mod !== b.mod && (a.part === b.part || a.part === undefined || b.part === undefined);
      const involved = rivals.filter((claim) => rivals.some((other) => clashes(claim, other)));
      const differing = involved.filter((claim) =>
        involved.some((other) => clashes(claim, other) && other.content !== claim.content),
      );
      const mods = uniqueBy([...differing, ...involved], ({ mod }) => mod).map(({ mod, file, span, isPacked }) => ({
        id: mod.id,
        path: mod.root,
        file: file.path,
        line: span && !isPacked ? file.lines().position(span.start).line : undefined,
      }));
      const [{ kind, name, title }] = rivals;
      return involved.length > 0
        ? [{ kind, name, ...(title && { title }), identical: differing.length === 0, mods }]
        : [];
    },
  );
  return conflicts.sort((a, b) => compareBytewise(a.kind, b.kind) || compareBytewise(a.name, b.name));
}
