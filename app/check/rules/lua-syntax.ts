import { isScript, scriptOf } from '../../mod/scripts.ts';
import type { FileRule } from '../rule.ts';

export const luaSyntax: FileRule = {
  id: 'lua-syntax',
  summary: 'A script that is not valid Lua 5.3, or is saved in an encoding that Lua cannot read.',
  *checkFile(file) {
    if (!isScript(file) || file.hash() === '') return;
    for (const { span, message, hint } of scriptOf(file).findings)
      yield { file, at: span, severity: 'error', message, hint };

    const encoding = file.attempt('', file.decoded).value?.encoding;
    if (encoding && (encoding.bom || encoding.name.startsWith('utf-16'))) {
      yield {
        file,
        at: { start: 0, end: 1 },
        severity: 'error',
        message: `The script is saved as ${encoding.name === 'utf-8' ? '"UTF-8 with BOM"' : 'UTF-16'}, which the game's Lua cannot read.`,
        hint: 'Save it as plain UTF-8.',
        fix: { title: 'Save as plain UTF-8', certain: true, edits: [], savesAsUtf8: true },
      };
    }
  },
};
