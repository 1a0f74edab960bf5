import fs from 'node:fs';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { decodeText, encodeText } from '../../app/formats/text.ts';
import { check, examples, script } from '../helpers/check.ts';
import { groovebench } from '../helpers/cli.ts';
import { makeMod } from '../helpers/mods.ts';
import { opened } from '../helpers/workbench.ts';

const FILE = 'config/strings/a.yaml';
const saved = (text, codePage) => ({ [FILE]: iconv.encode(text, codePage) });

// The Japanese and the Traditional Chinese end in the byte of a backslash, and the Korean is beyond plain EUC-KR.
const LANGUAGES = [
  ['ja-JP', 'shift_jis', '①の能'],
  ['ko-KR', 'euc-kr', '똠방각하'],
  ['zh-Hant', 'big5', '成功'],
  ['zh-Hans', 'gbk', '早上好'],
  ['ru-RU', 'windows-1251', 'Ёж №1'],
];

it.each(LANGUAGES)('reads %s as %s, and writes the same bytes back', (language, name, word) => {
  for (const text of [
    `${language}:\r\n  a: "${word}"\r\n`,
    `# ${word}\n---\n"${language}": # Mine\n  a: b\n`,
    `en-GB:\n  a: b\n${language}: { a: "${word}" }\nde-DE:\n  a: c\n`,
  ]) {
    const bytes = iconv.encode(text, name);
    expect(decodeText(bytes)).toEqual({ text, encoding: { name, bom: false } });
    expect(encodeText(decodeText(bytes))).toEqual(bytes);
  }
});

it.each(LANGUAGES)('--fix converts %s from %s', async (language, codePage, word) => {
  const text = `${language}:\r\n  a: "${word}" # Kept\r\n`;
  const root = makeMod(saved(text, codePage));
  groovebench(['check', root, '--fix']);
  expect([fs.readFileSync(`${root}/assets_src/${FILE}`, 'utf8'), await check(root)]).toEqual([text, []]);
});

it.each([
  ['ru-RU', 'koi8-r', 'Привет'],
  ['ja-JP', 'euc-jp', 'あい'],
  ['de-DE', 'windows-1252', 'Für\nru-RU:\n  a: Äà'],
])('--fix leaves %s in %s to the modder', async (language, codePage, word) =>
  expect(await check(saved(`${language}:\n  a: ${word}`, codePage))).toMatchObject([{ fix: { certain: false } }]),
);

it('keeps the code page through an edit, and refuses a character that it lacks', async () => {
  const root = makeMod(saved('ru-RU:\n  a: Да\n', 'windows-1251'));
  const set = (text) => opened(root)('apply', { request: { type: 'setString', language: 'ru-RU', key: 'b', text } });
  await set('Нет');
  await expect(set('猫')).rejects.toThrow('saved as Windows-1251, which has no "猫"');
  expect(fs.readFileSync(`${root}/assets_src/${FILE}`)).toEqual(
    iconv.encode('ru-RU:\n  a: Да\n  b: Нет\n', 'windows-1251'),
  );
});

it.each([
  ['Russian under an English key', saved('en-GB:\n  a: Привет', 'windows-1251'), /looks like Windows-1251, Shift-JIS/],
  ['what is not its language’s code page', saved('ja-JP:\n  a: "café"', 'windows-1252'), /nor the Shift-JIS/],
  [
    'one stray line in UTF-8',
    { [FILE]: Buffer.concat([Buffer.from('de-DE:\n  a: ä\n  b: ö\n'), Buffer.from('  c: ü\n', 'latin1')]) },
    /Most of the file is UTF-8, but this line is not/,
  ],
])('says what is doubtful, and offers no conversion, for %s', async (_, files, pattern) => {
  const [{ rule, message, fix }, ...others] = await check(files);
  expect([rule, message, fix, others]).toEqual(['legacy-encoding', expect.stringMatching(pattern), undefined, []]);
});

examples('script-encoding', {
  fails: {
    'a text': [script(iconv.encode('-- Ёж\nprint("Ёж\\n")', 'windows-1251')), /^warning 2:7 /],
    'a backslash that breaks the script': [script(iconv.encode('print("能")', 'shift_jis')), /^warning 1:8 /],
    'a comment': [script(iconv.encode('-- café', 'windows-1252')), /^info .*only its comments/],
  },
  passes: { 'UTF-8': script('print("Ёж")') },
});
