import { joined, startsWithAny } from '../pure/collections.ts';
import { memoizedByItems } from '../support/memo.ts';
import type { Mod } from './mod.ts';
import { isScript, scriptOf } from './scripts.ts';
import type { SourceFile } from './source-file.ts';
import type { Symbols } from './symbols/symbols.ts';

const literalsIn = memoizedByItems((scripts: readonly SourceFile[]) => {
  const all = joined(scripts.map((file) => scriptOf(file).value?.strings ?? [])).map(({ text }) =>
    text.replace(/^\$/, ''),
  );
  return {
    literals: new Set(all),
    isBuilt: startsWithAny(all.filter((text) => text.endsWith('_') && text.length > 3)),
  };
});

/** Tells whether the game, the config or a script may ask for a string key. A map still may ask for others. */
export function stringUsesOf(mod: Mod, symbols: Symbols): (key: string) => boolean {
  const { literals, isBuilt } = literalsIn(mod.sources.filter(isScript));
  const { name, description } = mod.manifest.value ?? {};
  const used = new Set([...symbols.impliedStrings(), ...symbols.labels, name, description]);
  return (key) =>
    symbols.isNamed(key, 'string') ||
    used.has(key) ||
    literals.has(key) ||
    symbols.base.has('string', key) ||
    isBuilt(key);
}
