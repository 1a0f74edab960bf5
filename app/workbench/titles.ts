import { mapTitleOf } from '../mod/assets/readers.ts';
import { allNamed } from '../mod/known-names.ts';
import type { Mod } from '../mod/mod.ts';
import type { Kind } from '../mod/symbols/kinds.ts';
import type { Symbols } from '../mod/symbols/symbols.ts';
import { rootOf } from '../mod/yaml-file.ts';
import type { Named } from '../pure/names.ts';
import { field, textOf } from '../pure/yaml-tree.ts';

/** The kinds that players know by a name. */
const NAMED_KINDS: readonly Kind[] = ['unitClass', 'commander', 'groove', 'faction', 'verb', 'terrain', 'biome'];

/** What players call the things of a mod and of its game. */
export interface Titles {
  named: Partial<Record<Kind, Named[]>>;
  /** By the file's path. */
  maps: Record<string, string | undefined>;
}

export function hasPlayerNames(kind: Kind): boolean {
  return NAMED_KINDS.includes(kind);
}

export function titlesOf(mod: Mod, symbols: Symbols): Titles {
  return {
    named: Object.fromEntries(NAMED_KINDS.map((kind) => [kind, allNamed(mod, symbols, kind)])),
    maps: Object.fromEntries([
      ...mod.sources.map((file) => [file.path, mapTitleOf(file)] as const),
      ...mod.snapshot.maps.map(
        (file) => [file.path, textOf(field(rootOf(file), 'name'))?.trim() || undefined] as const,
      ),
    ]),
  };
}
