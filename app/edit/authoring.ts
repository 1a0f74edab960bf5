import type { Mod } from '../mod/mod.ts';
import type { ModArt } from '../mod/symbols/art.ts';
import type { Symbols } from '../mod/symbols/symbols.ts';

/** What a scaffold or a rename needs to know of a mod. A check's context is one. */
export interface Authoring {
  mod: Mod;
  symbols: Symbols;
  art: ModArt;
}
