import type { Edges } from '../../formats/assets.ts';
import type { Point, Size } from '../../formats/image/geometry.ts';
import { LIMITS } from '../../formats/limits.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { type MetaValues, invalidMeta } from '../assets/meta-files.ts';
import { metadataOf, metadataTexts } from '../assets/metadata.ts';
import { type Finding, type Outcome, type Problem, hasErrors } from '../finding.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';

/** What an image's metadata says about how to import it. */
export interface SpriteSettings {
  values: MetaValues;
  metadata: Map<string, string>;
  pivot: Point;
  slices: Edges;
  trim: boolean;
  grid?: Size;
  /** Empty if none, as is `palette`. */
  atlas: string;
  palette: string;
  material: string;
  /** Only bitmaps heed it. */
  premultiplies: boolean;
  padding: number;
  powerOfTwo: boolean;
  paletteTopLineOnly: boolean;
  separation: { byGroup: boolean; bySequence: boolean };
}

const FORMATS = ['undefined', 'indexed', 'rgb', 'rgba', 'rgba_premultiplied'];
const LARGEST_SLICE = 0x7fff;
const LARGEST_INT = 0x7fffffff;

/** A finding where the key was written, or else on the image. */
export function settingFinding(image: SourceFile, values: MetaValues, key: string, problem: Problem): Finding {
  const origin = values.get(key)?.origin;
  return origin ? origin.file.finding(origin.span, problem) : image.finding(undefined, problem);
}

export function spriteSettingsOf(mod: Mod, file: SourceFile): Outcome<SpriteSettings> {
  const { value: values, findings } = metadataOf(mod, file);
  if (!values) return { findings };
  const metadata = metadataTexts(values);
  const refuse = (key: string, expected: string, hint: string): void => {
    const message = `"${key}" must be ${expected}, not ${quote(metadata.get(key) ?? '')}.`;
    findings.push(settingFinding(file, values, key, invalidMeta(message, hint)));
  };
  const integer = (key: string, largest = LARGEST_INT): number => {
    const digits = (metadata.get(key) ?? '').replaceAll(' ', '');
    const value = /^[-+]?\d*$/.test(digits) ? Number(digits) || 0 : NaN;
    if (Math.abs(value) <= largest) return value;
    const expected = Number.isNaN(value) ? 'a whole number' : `at most ${largest}`;
    refuse(key, expected, `Count whole pixels, as in "${key}: 12".`);
    return 0;
  };
  const slice = (edge: string): number => integer(`slice_${edge}`, LARGEST_SLICE);

  const format = metadata.get('format') ?? 'undefined';
  if (!FORMATS.includes(format))
    refuse('format', listOf(FORMATS.slice(1), { last: 'or' }), 'Most images need no "format".');
  const grid = { width: integer('tileWidth'), height: integer('tileHeight') };
  const { hasLaterSettings } = mod.game.art;
  const laterFlag = (key: string, fallback = false): boolean =>
    hasLaterSettings && metadata.has(key) ? metadata.get(key) === 'true' : fallback;
  const settings: SpriteSettings = {
    values,
    metadata,
    pivot: { x: integer('pivotX'), y: integer('pivotY') },
    slices: [slice('left'), slice('top'), slice('right'), slice('bottom')],
    trim: (metadata.get('trim') ?? 'true') === 'true',
    grid: grid.width > 0 && grid.height > 0 ? grid : undefined,
    atlas: metadata.get('atlas') ?? '',
    palette: metadata.get('palette') ?? '',
    material: metadata.get('material') ?? 'Halley/Sprite',
    premultiplies: format === 'undefined',
    padding: hasLaterSettings ? Math.max(integer('padding', LIMITS.textureSide), 0) : 0,
    powerOfTwo: laterFlag('powerOfTwo', true),
    paletteTopLineOnly: laterFlag('paletteTopLineOnly'),
    separation: { byGroup: laterFlag('group_separated'), bySequence: laterFlag('sequence_separated') },
  };
  return hasErrors(findings) ? { findings } : { value: settings, findings };
}
