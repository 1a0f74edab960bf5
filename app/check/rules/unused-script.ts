import { moduleNameOf } from '../../mod/assets/roles.ts';
import { quote } from '../../pure/wording.ts';
import { loadedScripts } from '../loaded-scripts.ts';
import type { ModRule } from '../rule.ts';

export const unusedScript: ModRule = {
  id: 'unused-script',
  summary: 'A script that nothing loads.',
  *check(context) {
    const { scripts, base } = context;
    const loaded = new Set(loadedScripts(context));
    for (const { file, outline } of scripts.filter((script) => !loaded.has(script))) {
      const hasInit = outline.members.some(({ isExport, isWrite, name }) => isExport && isWrite && name === 'init');
      yield {
        file,
        // A leftover does no harm. One that expects init to be called is not doing its job.
        severity: hasInit && base.knowsAll('script') ? 'warning' : 'info',
        message: `Nothing loads the script ${quote(moduleNameOf(file))}.`,
        hint: hasInit
          ? 'The game calls init only on scripts directly in lua/initialized. Move it there.'
          : 'Name it as a verb\'s "scriptName", require it, or move it out of assets_src.',
      };
    }
  },
};
