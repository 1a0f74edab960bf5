import { groupBy } from '../../pure/collections.ts';
import { withoutExtension, withoutFirstFolder } from '../../pure/mod-paths.ts';
import { quote } from '../../pure/wording.ts';
import { digest } from '../../support/digest.ts';
import { memoized } from '../../support/memo.ts';
import { artPartOf } from '../assets/art-part.ts';
import { invalidMeta } from '../assets/meta-files.ts';
import { filesOf } from '../assets/roles.ts';
import type { Finding, Outcome } from '../finding.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';
import { colourFormatOf } from './colour-format.ts';
import { type PaletteSource, findPalette } from './palettes.ts';
import { type SpriteSettings, settingFinding, spriteSettingsOf } from './settings.ts';

/** An image file with all that its import depends on. */
export interface SpriteSource {
  file: SourceFile;
  settings: SpriteSettings;
  palette?: PaletteSource;
  texture: string;
  sheet: string;
  /** The same for the same result. */
  key: string;
}

/** The files that share one texture, in file order. */
export interface TexturePlan {
  name: string;
  sheet: string;
  sources: [SpriteSource, ...SpriteSource[]];
  key: string;
}

function spriteSourceOf(mod: Mod, file: SourceFile): Outcome<SpriteSource> {
  const { value: settings, findings } = spriteSettingsOf(mod, file);
  if (!settings) return { findings };
  const palette = settings.palette === '' ? undefined : findPalette(mod, settings.palette, settings.paletteTopLineOnly);
  if (settings.palette !== '' && !palette) {
    const problem = invalidMeta(
      `The palette ${quote(settings.palette)} does not exist.`,
      `Give the path of a palette image, from assets_src/${mod.game.art.paletteBase}.`,
    );
    return { findings: [...findings, settingFinding(file, settings.values, 'palette', problem)] };
  }
  const texture = settings.atlas || withoutFirstFolder(file.assetPath);
  const key = digest(
    mod.game.id,
    file.assetPath,
    file.hash(),
    JSON.stringify([...settings.metadata]),
    palette?.key ?? '',
  );
  return { value: { file, settings, palette, texture, sheet: withoutExtension(texture), key }, findings };
}

function paletteMismatches({ name, sources: [first, ...others] }: TexturePlan): Finding[] {
  const describe = ({ settings }: SpriteSource): string =>
    settings.palette ? `the palette ${quote(settings.palette)}` : 'no palette';
  return others
    .filter(({ settings }) => settings.palette !== first.settings.palette)
    .map((source) =>
      source.file.finding(undefined, {
        rule: 'atlas-palette',
        severity: 'error',
        message: `This has ${describe(source)}, but ${first.file.assetPath} in the same atlas ${quote(name)} has ${describe(first)}.`,
        hint: 'Give both the same "palette" in their .meta files, or give one another "atlas".',
      }),
    );
}

function formatMismatches({ name, sources: [first, ...others] }: TexturePlan): Finding[] {
  return others
    .filter((source) => colourFormatOf(source) !== colourFormatOf(first))
    .map(({ file }) =>
      file.finding(undefined, {
        rule: 'atlas-format',
        severity: 'error',
        message: `Of this and ${first.file.assetPath} in the same atlas ${quote(name)}, only one is cut into tiles or has "format: rgba".`,
        hint: 'Give one of them another "atlas" in its .meta.',
      }),
    );
}

/** How the mod's images fall into textures. It decodes no image. */
export function texturePlans(mod: Mod): ReturnType<typeof plansOf> {
  return plansOf(artPartOf(mod));
}

const plansOf = memoized((mod: Mod): { plans: TexturePlan[]; findings: Finding[] } => {
  const outcomes = filesOf(mod, 'sprite').map((file) => spriteSourceOf(mod, file));
  const groups = groupBy(
    outcomes.flatMap(({ value }) => value ?? []),
    ({ texture }) => texture,
  );
  const plans = Array.from(groups, ([name, sources]) => ({
    name,
    sheet: sources[0].sheet,
    sources,
    key: digest(...sources.map(({ key }) => key)),
  }));
  return {
    plans,
    findings: [
      ...outcomes.flatMap(({ findings }) => findings),
      ...plans.flatMap(paletteMismatches),
      ...(mod.game.art.atlas.refusesMixedFormats ? plans.flatMap(formatMismatches) : []),
    ],
  };
});
