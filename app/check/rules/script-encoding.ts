import { legacyReading } from '../../mod/legacy-encoding.ts';
import { isScript, scriptOf } from '../../mod/scripts.ts';
import type { FileRule } from '../rule.ts';

export const scriptEncoding: FileRule = {
  id: 'script-encoding',
  summary: 'A script that is not UTF-8. Scripts are packed as they are, so the game garbles its text.',
  *checkFile(file) {
    const reading = isScript(file) ? legacyReading(file) : undefined;
    if (!reading) return;
    const outline = scriptOf(file).value;
    const isInComments = outline !== undefined && outline.firstBeyondAscii === undefined;
    yield {
      file,
      at: outline?.firstBeyondAscii ?? reading.span,
      severity: isInComments ? 'info' : 'warning',
      message: `The script is not UTF-8, ${isInComments ? 'which so far affects only its comments' : 'so the game garbles this text'}.`,
      hint: 'Open it in the editor that wrote it, and save it as UTF-8 without a BOM.',
      fix: reading.fix,
    };
  },
};
