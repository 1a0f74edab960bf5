import { isCodePage } from '../../formats/code-pages.ts';
import { isScript, scriptOf } from '../../mod/scripts.ts';
import type { FileRule } from '../rule.ts';

const HIDDEN_BACKSLASH = {
  message:
    'The script is in Shift-JIS, Big5 or the like, and to Lua the second byte of a character here is a backslash.',
  hint: 'Save it as UTF-8 without a BOM.',
};

export const luaSyntax: FileRule = {
  id: 'lua-syntax',
  summary: 'A script that is not valid Lua 5.3, or is saved in an encoding that Lua cannot read.',
  *checkFile(file) {
    if (!isScript(file) || file.hash() === '') return;
    const encoding = file.attempt('', file.decoded).value?.encoding;
    for (const { span, line, message, hint } of scriptOf(file).findings) {
      const endsInBackslash = encoding && isCodePage(encoding.name) && /\P{ASCII}\\/u.test(file.lines().lineText(line));
      yield { file, at: span, severity: 'error', ...(endsInBackslash ? HIDDEN_BACKSLASH : { message, hint }) };
    }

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
