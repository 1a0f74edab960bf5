import { isUtf8 } from 'node:buffer';
import { asBuffer } from '../formats/byte-reader.ts';
import { CODE_PAGES, WESTERN, codePagesOf, isCodePage, languagesInStrings, oddnessOf } from '../formats/code-pages.ts';
import type { Span } from '../pure/line-index.ts';
import { quote } from '../pure/wording.ts';
import type { Fix } from './finding.ts';
import type { SourceFile } from './source-file.ts';

/** How a file that is not Unicode is read. */
export interface LegacyReading {
  /** Its first text that is more than ASCII. */
  span: Span;
  message: string;
  hint: string;
  /** Absent where the reading is doubtful, since converting would make it last. */
  fix?: Fix;
}

const BEYOND_ASCII = /\P{ASCII}+( \P{ASCII}+)*/u;
/** A Western word has an accent here and there. Another script, read as Western, has little else. */
const ANOTHER_SCRIPT = /[^\p{ASCII}\xa0–—…]{4}|([\x81\x8d\x8f\x90\x9d‚ƒ].){2}/u;
const RESAVE = 'Open it in the editor that wrote it, and save it as UTF-8.';

export function legacyReading(file: SourceFile): LegacyReading | undefined {
  const { text = '', encoding } = file.attempt('', file.decoded).value ?? {};
  if (!encoding || !isCodePage(encoding.name)) return undefined;
  const found = BEYOND_ASCII.exec(text);
  if (!found) return undefined;
  const span = { start: found.index, end: found.index + found[0].length };
  const readAs = `It is read as ${CODE_PAGES[encoding.name]}, which gives ${quote(found[0])} here.`;

  const stray = strayLine(file);
  if (stray !== undefined) {
    return {
      span: { start: file.lines().startOf(stray), end: file.lines().startOf(stray + 1) },
      message: 'Most of the file is UTF-8, but this line is not, so the rest is misread.',
      hint: 'Open it as UTF-8 in a text editor, retype the characters that look wrong, and save it.',
    };
  }
  const languages = languagesInStrings(text);
  const [likeliest] = languages.flatMap(codePagesOf);
  if (encoding.name === WESTERN && (likeliest ?? ANOTHER_SCRIPT.test(text))) {
    const cause = likeliest
      ? `nor the ${CODE_PAGES[likeliest]} that its language suggests`
      : 'and looks like Windows-1251, Shift-JIS or another code page that no language key confirms';
    return { span, message: `The file is not UTF-8, ${cause}. ${readAs}`, hint: RESAVE };
  }
  return {
    span,
    message: `The file is not UTF-8. ${readAs}`,
    hint: 'Check that the text looks right, and convert the file to UTF-8: the official packer would garble it.',
    fix: {
      title: `Convert from ${CODE_PAGES[encoding.name]} to UTF-8`,
      certain:
        languages.length > 0 &&
        languages.every((language) => codePagesOf(language)[0] === encoding.name) &&
        oddnessOf(text, encoding.name) === 0,
      edits: [],
      savesAsUtf8: true,
    },
  };
}

/** The first line that is not UTF-8, if more of the others that are beyond ASCII are. */
function strayLine(file: SourceFile): number | undefined {
  const verdicts = asBuffer(file.bytes())
    .toString('latin1')
    .split('\n')
    .map((line) => (BEYOND_ASCII.test(line) ? isUtf8(Buffer.from(line, 'latin1')) : undefined));
  const count = (verdict: boolean): number => verdicts.filter((other) => other === verdict).length;
  return count(true) > count(false) ? verdicts.indexOf(false) + 1 : undefined;
}
