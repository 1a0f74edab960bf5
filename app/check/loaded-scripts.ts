import { initializedScripts, moduleNameOf } from '../mod/assets/roles.ts';
import { isScript } from '../mod/scripts.ts';
import { listKeeper, memoized } from '../support/memo.ts';
import type { CheckContext, Script } from './context.ts';

const sameScripts = listKeeper<Script>();

const namedBy = memoized((scripts: readonly Script[]) => {
  const names = new Set(scripts.map(({ file }) => moduleNameOf(file)));
  const inScript = ({ outline }: Script): string[] =>
    outline.strings.map(({ text }) => text).filter((text) => names.has(text));
  return new Map(scripts.map((script) => [moduleNameOf(script.file), { script, named: inScript(script) }]));
});

/** The scripts that the game can come to load. Any literal that is a script's name counts, to be safe. */
export const loadedScripts = memoized((context: CheckContext): readonly Script[] => {
  const { mod, scripts, symbols, base } = context;
  const byName = namedBy(scripts);
  const names = new Set([
    ...initializedScripts(mod).map(moduleNameOf),
    ...symbols
      .referencesTo('script')
      .filter(({ file }) => !isScript(file))
      .map(({ name }) => name),
    ...[...byName.keys()].filter((name) => base.has('script', name) || context.mayBeUsedUnseen(name)),
  ]);
  for (const name of names) {
    const { script, named = [] } = byName.get(name) ?? {};
    if (script?.outline.requiresComputed) return scripts;
    for (const other of named) names.add(other);
  }
  return sameScripts(scripts.filter(({ file }) => names.has(moduleNameOf(file))));
});
