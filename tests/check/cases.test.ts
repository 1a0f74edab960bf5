// Each folder of tests/fixtures/cases is a tiny mod with one fault. Those of art and of playing are tested with these.
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { toGameClip } from '../../app/formats/audio/convert.ts';
import { readClipInfo } from '../../app/formats/audio/ogg.ts';
import { decodeVorbis } from '../../app/formats/audio/vorbis.ts';
import { check } from '../helpers/check.ts';
import { FIXTURES } from '../helpers/files.ts';
import { packed } from '../helpers/mods.ts';

const caseAt = (...names) => path.join(FIXTURES, 'cases', ...names);
const pasted = (faction) =>
  new RegExp(`^warning pasted-class .*replaces the game's "soldier" of "${faction}".*"scout", which lacks`);

const FINDINGS = {
  'aseprite-old-palette': [/^warning unportable-image .*official packer .* may lose every pixel/],
  'bmp-os2': [],
  'codex-own-animation': [/^warning known-crash .*no_image/],
  'damage-as-percent': [/^warning percent-for-factor "tagDamage" is a multiplier.*0\.65/],
  'jpeg-cmyk': [/^warning unportable-image .*CMYK/],
  'lua-key-trailing-space': [/^warning misspelt-field .*trailing space/],
  'lua-local-field': [/^warning misspelt-field .*Did you mean "payments"/],
  'lua-plays-clip': [/^warning unknown-reference "sfx\/bell" is a clip.*audio_event\/bell\.yaml/],
  'lua-plays-game-clip': [/^warning unknown-reference .*named like a clip/],
  'lua-unit-id-key': [/^warning misspelt-id .*Did you mean "knight"/],
  'lua-unpack-fallback': [],
  'lua-windows-1251': [/^warning script-encoding The script is not UTF-8/],
  'ogg-chained': [/^warning audio-format The clip is 22050 Hz/],
  'output-escape': [/class: scout\\u001b\[31m"/, /Add "unit_description_scout\\u001b/],
  'output-line-break': [/class: scout\\n::error::/, /Add "unit_description_scout\\n::error::/],
  'pasted-class': ['felheim', 'heavensong', 'floran'].map(pasted),
  'png-without-iend': [/^warning unportable-image .*IEND/],
  'remove-scalar': [/^warning ineffective-remove "remove" only takes items from lists/],
  'scripts-beside-manifest': [/^warning stray-sources .*Move it to assets_src\/lua/],
  'string-key-near-miss': [/^warning misspelt-string .*near miss of "ui_cutscene_shout_scout_farewell"/],
  'strings-gbk': [/^warning legacy-encoding .*GBK/],
  'strings-shift-jis': [/^warning legacy-encoding .*Shift-JIS/],
  'strings-windows-1251': [/^warning legacy-encoding .*Windows-1251/],
  'structure-without-garrison': [/^warning known-crash .*hasBattleScreen: false/],
  'wav-extensible-float': [],
  'yaml-no-break-space': [/^error yaml-syntax This is a no-break space/],
};

it.each(Object.keys(FINDINGS))('%s gives just its findings', async (name) => {
  const found = (await check(caseAt(name))).map(
    ({ severity, rule, message, hint }) => `${severity} ${rule} ${message} ${hint}`,
  );
  expect(found).toEqual(expect.arrayContaining(FINDINGS[name].map((pattern) => expect.stringMatching(pattern))));
  expect(found).toHaveLength(FINDINGS[name].length);
});

it('packs the pixels of an old palette as those of a new one', async () => {
  const withNewChunk = await packed({
    'image/fx/gem.ase': fs.readFileSync(caseAt('aseprite-old-palette/with-new-chunk.ase')),
  });
  const pixels = await withNewChunk.texels('fx/gem', ':img:fx/gem');
  expect(pixels.some(Boolean)).toBe(true);
  expect(await (await packed(caseAt('aseprite-old-palette'))).texels('fx/gem', ':img:fx/gem')).toEqual(pixels);
});

it.each([
  ['jpeg-cmyk', 'jpg', [0, 200, 60, 255]],
  ['bmp-os2', 'bmp', [220, 60, 40, 255]],
])('packs the colour of %s', async (name, extension, colour) => {
  const bytes = await (await packed(caseAt(name))).texels('fx/swatch', `:img:fx/swatch.${extension}`);
  expect(bytes.slice(0, 4)).toEqual(colour);
});

it('packs both streams of a chained Ogg', async () =>
  expect(readClipInfo((await packed(caseAt('ogg-chained'))).bytes('clip', 'sfx/bell.ogg')).samples).toBe(48_000));

it('converts an extensible float WAV at its own loudness', async () => {
  const [samples] = await decodeVorbis(await toGameClip(fs.readFileSync(caseAt('wav-extensible-float/tone.wav')), 1));
  expect(Math.max(...samples)).toBeCloseTo(0.25, 1);
});

it.each([
  ['strings-shift-jis', 'StringsShiftJis', 'ja-JP', '能力'],
  ['strings-windows-1251', 'StringsWindows1251', 'ru-RU', 'Умение'],
  ['strings-gbk', 'StringsGbk', 'zh-Hans', '能力'],
])('packs the text of %s', async (name, id, language, text) =>
  expect((await packed(caseAt(name))).config(`strings/${language}__${id}`)[language].case_power).toBe(text),
);
