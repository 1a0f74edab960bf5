import { initializedScripts, moduleNameOf } from '../mod/assets/roles.ts';
import { isScript } from '../mod/scripts.ts';
import { memoized } from '../support/memo.ts';
import type { CheckContext, Script } from './context.ts';

/** The scripts that the game can come to load. Any literal that is a script's name counts, to be safe. */
export const loadedScripts = memoized(({ mod, scripts, symbols, base }: CheckContext): Script[] => {
  const byName = new Map(scripts.map((script) => [moduleNameOf(script.file), script]));
  const names = new Set([
    ...initializedScripts(mod).map(moduleNameOf),
    ...symbols.references.filter(({ kind, file }) => kind === 'script' && !isScript(file)).map(({ name }) => name),
    ...[...byName.keys()].filter((name) => base.has('script', name)),
  ]);
  for (const name of names) {
    const outline = byName.get(name)?.outline;
    if (outline?.requiresComputed) return scripts;
    for (const { text } of outline?.strings ?? []) if (byName.has(text)) names.add(text);
  }
  return scripts.filter(({ file }) => names.has(moduleNameOf(file)));
});
