import { createRequire } from 'node:module';
import { lazy } from '../support/memo.ts';

/** What Windows saves as "ANSI", which depends on the language that it is set to. */
export const CODE_PAGES = {
  'windows-1252': 'Windows-1252',
  'windows-1251': 'Windows-1251',
  shift_jis: 'Shift-JIS',
  'euc-kr': 'EUC-KR',
  gbk: 'GBK',
  big5: 'Big5',
} as const;

export type CodePage = keyof typeof CODE_PAGES;

export const WESTERN: CodePage = 'windows-1252';

export function isCodePage(name: string): name is CodePage {
  return Object.hasOwn(CODE_PAGES, name);
}

/** The likeliest first. */
const BY_LANGUAGE: [language: RegExp, codePages: CodePage[]][] = [
  [/^ru/i, ['windows-1251']],
  [/^ja/i, ['shift_jis']],
  [/^ko/i, ['euc-kr']],
  [/^zh.(hant|tw|hk)/i, ['big5', 'gbk']],
  [/^zh/i, ['gbk']],
];

/** Empty for a Western language. */
export function codePagesOf(language: string): CodePage[] {
  return BY_LANGUAGE.find(([pattern]) => pattern.test(language))?.[1] ?? [];
}

/** Its tables are large, and most mods never need them. */
const iconv = lazy(() => createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite'));

/** Bytes 0x80–0x9f, where Windows-1252 departs from Latin-1. Unlike libraries, Windows reads all of them. */
const WESTERN_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What is no character of the code page becomes U+FFFD. */
export function decodeCodePage(bytes: Buffer, codePage: CodePage): string {
  if (codePage !== WESTERN) return iconv().decode(bytes, codePage);
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (c) => WESTERN_EXTRAS.charAt(c.charCodeAt(0) - 0x80));
}

/** A character that the code page lacks becomes another. */
export function encodeCodePage(text: string, codePage: CodePage): Buffer {
  if (codePage !== WESTERN) return iconv().encode(text, codePage);
  const byteOf = (character: string): string =>
    WESTERN_EXTRAS.includes(character) ? String.fromCharCode(0x80 + WESTERN_EXTRAS.indexOf(character)) : '?';
  return Buffer.from(text.replace(/[\u0100-\uffff]/g, byteOf), 'latin1');
}

/** What the bytes of other code pages come out as, and real text hardly has. */
const ODD: Partial<Record<CodePage, RegExp>> = {
  'windows-1251': /[а-яё][А-ЯЁ]|(?![а-яёА-ЯЁ])\p{Script=Cyrillic}|[„†‡‰‚][@-~]/gu,
  shift_jis: /[\uff61-\uff9f]/g,
  'euc-kr': /\p{Script=Han}/gu,
  gbk: /[\p{Co}\p{Script=Hiragana}\p{Script=Katakana}]/gu,
};

/** How many signs there are that this text was not saved in the code page that it was read in. */
export function oddnessOf(text: string, codePage: CodePage): number {
  const pattern = ODD[codePage];
  return (pattern && text.match(pattern)?.length) ?? 0;
}

/** Of these languages' code pages in which all the bytes are text, the least odd. Windows-1252 reads any bytes. */
export function codePageFor(bytes: Buffer, languages: readonly string[]): CodePage {
  const readings = [...new Set(languages.flatMap(codePagesOf))].flatMap((codePage) => {
    const text = decodeCodePage(bytes, codePage);
    return text.includes('\ufffd') ? [] : { codePage, oddness: oddnessOf(text, codePage) };
  });
  return readings.sort((a, b) => a.oddness - b.oddness)[0]?.codePage ?? WESTERN;
}

/** The languages whose texts are more than ASCII, the one with the most first. */
export function languagesBeyondAscii(texts: Iterable<readonly [language: string, text: string]>): string[] {
  const counts = new Map<string, number>();
  for (const [language, text] of texts) {
    const count = text.replace(/\p{ASCII}+/gu, '').length;
    if (count > 0) counts.set(language, (counts.get(language) ?? 0) + count);
  }
  return [...counts].sort(([, a], [, b]) => b - a).map(([language]) => language);
}

const LANGUAGE_KEY =
  /(?:^[ \t]*|[{,][ \t]*)["']?([a-z]{2}(?:-[A-Z]{2}|-Han[st])|(?:ru|ja|ko|zh)(?:[-_]\w{2,4})?)["']?[ \t]*:(?=[ \t]*[#&{\r\n])/m;

/** Likewise, by the keys of a strings file. What stands above the first key counts for that one. */
export function languagesInStrings(text: string): string[] {
  const [above = '', ...parts] = text.split(LANGUAGE_KEY);
  return languagesBeyondAscii(
    parts.flatMap((language, at) =>
      at % 2 === 0 ? [[language, (at === 0 ? above : '') + (parts[at + 1] ?? '')] as const] : [],
    ),
  );
}
