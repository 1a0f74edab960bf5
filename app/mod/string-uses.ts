import { startsWithAny } from '../pure/collections.ts';
import type { Mod } from './mod.ts';
import { isScript, scriptOf } from './scripts.ts';
import type { Symbols } from './symbols/symbols.ts';

/** Tells whether the game, the config or a script may ask for a string key. A map still may ask for others. */
export function stringUsesOf(mod: Mod, symbols: Symbols): (key: string) => boolean {
  const literals = mod.sources
    .filter(isScript)
    .flatMap((file) => scriptOf(file).value?.strings ?? [])
    .map(({ text }) => text.replace(/^\$/, ''));
  const used = new Set([
    ...symbols.references.filter(({ kind }) => kind === 'string').map(({ name }) => name),
    ...symbols.definitions.flatMap(({ implied = [] }) => implied),
    ...symbols.labels,
    ...literals,
    mod.manifest.value?.name,
    mod.manifest.value?.description,
  ]);
  const isBuilt = startsWithAny(literals.filter((text) => text.endsWith('_') && text.length > 3));
  return (key) => used.has(key) || symbols.base.has('string', key) || isBuilt(key);
}
