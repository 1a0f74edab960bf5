import { fileName } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import type { CheckContext, Script } from '../context.ts';
import { loadedScripts } from '../loaded-scripts.ts';
import type { ModRule, Report } from '../rule.ts';

/** The game's script of the same file name. Of several, it is the one that has most of its functions. */
function namesakeOf({ module, outline }: Script, { base, symbols }: CheckContext): string | undefined {
  const shared = (other: string): number =>
    outline.members.filter(
      ({ isWrite, name = '' }) => isWrite && Object.hasOwn(base.luaModule(other)?.members ?? {}, name),
    ).length;
  return [...base.names('script')]
    .filter(
      (other) => fileName(other).toLowerCase() === fileName(module).toLowerCase() && !symbols.own('script').has(other),
    )
    .sort((a, b) => shared(b) - shared(a))[0];
}

function reportOn(script: Script, context: CheckContext): Report {
  const { file, module, outline } = script;
  const message = `Nothing loads the script ${quote(module)}.`;
  const hasInit = outline.members.some(({ isExport, isWrite, name }) => isExport && isWrite && name === 'init');
  if (hasInit) {
    const hint = 'The game calls init only on scripts directly in lua/initialized. Move it there.';
    return { file, severity: context.base.knowsAll('script') ? 'warning' : 'info', message, hint };
  }
  const namesake = namesakeOf(script, context);
  if (namesake !== undefined)
    return {
      file,
      severity: 'warning',
      message: `${message} It does not replace the game's ${quote(namesake)}, whose path is another.`,
      hint: `To replace that, move this one to assets_src/lua/${namesake}.lua. Otherwise require it, or move it out of assets_src.`,
    };
  // A leftover does no harm.
  return {
    file,
    severity: 'info',
    message,
    hint: 'Name it as a verb\'s "scriptName", require it, or move it out of assets_src.',
  };
}

export const unusedScript: ModRule = {
  id: 'unused-script',
  summary: 'A script that nothing loads.',
  check(context) {
    const loaded = new Set(loadedScripts(context));
    return context.scripts.filter((script) => !loaded.has(script)).map((script) => reportOn(script, context));
  },
};
