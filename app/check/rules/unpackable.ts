import { eventOf } from '../../mod/assets/event.ts';
import { metadataOf } from '../../mod/assets/metadata.ts';
import { binaryOf, clipOf, mapOf } from '../../mod/assets/readers.ts';
import { type Role, roleOf } from '../../mod/assets/roles.ts';
import type { Finding, Outcome } from '../../mod/finding.ts';
import { structureFindings } from '../../mod/packability.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { STRAY_SOURCES } from '../../mod/stray-folders.ts';
import { INVALID_TRIGGER, TRIGGER_PARAMETER } from '../../mod/triggers/read.ts';
import { yamlOf } from '../../mod/yaml-file.ts';
import type { CheckContext } from '../context.ts';
import type { RuleInfo } from '../rule.ts';

/** The rules that packing applies too. Their findings come from the readers that both share. */
export const PACKING_RULES: RuleInfo[] = [
  { id: 'yaml-syntax', summary: 'YAML that the game cannot read, or would read only in part.' },
  { id: 'legacy-encoding', summary: 'A YAML file that is not Unicode, and is read in the code page of its language.' },
  { id: 'invalid-manifest', summary: 'A missing manifest, or an id that cannot be a folder on Windows.' },
  {
    id: STRAY_SOURCES,
    summary: 'Sources beside assets_src and not in it, no assets_src at all, or a file of triggers that is not read.',
  },
  { id: 'unreadable-file', summary: 'A file that is locked or too large, or a link that loops or leaves the mod.' },
  { id: 'empty-file', summary: 'An empty script or other file, which the game cannot load.' },
  { id: 'unsupported-folder', summary: 'A file for one of the engine importers that no known mod uses.' },
  { id: 'invalid-meta', summary: 'A .meta or _dir.meta that cannot be applied.' },
  { id: 'invalid-image', summary: 'An image that is damaged, or uses what the game cannot draw.' },
  { id: 'invalid-audio', summary: 'A clip that is damaged, or is not Ogg Vorbis.' },
  { id: 'invalid-audio-event', summary: 'An audio event that cannot be built.' },
  { id: 'invalid-map', summary: 'A map or campaign that is damaged or encrypted.' },
  {
    id: INVALID_TRIGGER,
    summary: 'A trigger without an id of its own, or with a key or a step that does not exist or is out of place.',
  },
  { id: TRIGGER_PARAMETER, summary: "A trigger's step with the wrong count or kind of parameters." },
  { id: 'off-palette', summary: 'Pixels of a palette-swapped sprite that are no palette colour; names the nearest.' },
  { id: 'palette-duplicate', summary: 'A colour that is in the palette twice.' },
  { id: 'atlas-palette', summary: 'Files of one atlas with different palettes.' },
  { id: 'atlas-format', summary: 'In Wargroove 2, tiles or unpremultiplied images in one atlas with others.' },
  { id: 'atlas-overflow', summary: 'Sprites that do not fit in a texture of 4096×4096.' },
  { id: 'name-clash', summary: 'Two files, or two frames, that give one asset name.' },
];

const READERS: Partial<Record<Role, (file: SourceFile) => Outcome<unknown>>> = {
  config: yamlOf,
  event: eventOf,
  clip: clipOf,
  map: mapOf,
  binary: binaryOf,
};

export function packingFindings({ mod, textures }: CheckContext): Finding[] {
  const { settingsFile } = mod.snapshot;
  return [
    ...structureFindings(mod),
    ...(settingsFile ? yamlOf(settingsFile).findings : []),
    ...textures.flatMap(({ findings }) => findings),
    ...mod.sources.flatMap((file) => {
      const read = READERS[roleOf(file)];
      return read ? [...read(file).findings, ...metadataOf(mod, file).findings] : [];
    }),
  ];
}
