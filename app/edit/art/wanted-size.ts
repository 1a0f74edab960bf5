import type { Size } from '../../formats/image/geometry.ts';
import { entriesIn } from '../../mod/gameplay-entries.ts';
import type { Mod } from '../../mod/mod.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { withoutExtension, withoutFirstFolder } from '../../pure/mod-paths.ts';
import { type YamlNode, field } from '../../pure/yaml-tree.ts';
import type { LookSlot } from './request.ts';

/** The size that published mods give a kind of picture. The game's guide names none. */
export interface WantedSize extends Size {
  /** Starts a sentence. */
  what: string;
  /** Whether smaller ones are as usual. */
  isUpTo?: boolean;
}

interface PictureKind extends WantedSize {
  /** Where config names one. */
  namedAt?: [section: string, key: string];
  /** Where published mods keep one, under `image/`. */
  path: RegExp;
}

const square = (side: number): Size => ({ width: side, height: side });

const GROOVE_ICON: PictureKind = { what: "A groove's icon", width: 16, height: 8, path: /^ui\/icons\/grooves\// };

const KINDS: readonly PictureKind[] = [
  {
    what: 'A small portrait',
    ...square(17),
    namedAt: ['units', 'smallPortrait'],
    path: /^units\/.*portrait.*small[^/]*$/,
  },
  { what: 'A medium portrait', ...square(24), namedAt: ['units', 'mediumPortrait'], path: /^units\/.*portrait[^/]*$/ },
  {
    what: "A commander's face",
    ...square(36),
    namedAt: ['commanders', 'portrait'],
    path: /^portraits\/commanders\/small\//,
  },
  {
    what: "A commander's large portrait",
    ...square(200),
    namedAt: ['commanders', 'cutscenePortrait'],
    path: /^portraits\/commanders\/big\//,
  },
  { what: 'A picture in the codex', width: 113, height: 179, path: /^ui\/codex\/content\// },
  { what: "A terrain's icon", ...square(24), isUpTo: true, path: /^ui\/codex\/icons\// },
  GROOVE_ICON,
  {
    what: "A unit's icon",
    ...square(11),
    namedAt: ['unitClasses', 'classIcon'],
    path: /^ui\/icons\/(.*\/)?unit_icons$/,
  },
  {
    what: "An action's icon",
    ...square(10),
    isUpTo: true,
    namedAt: ['verbs', 'icon'],
    path: /^ui\/icons\/unit_action_icon/,
  },
  {
    what: "A state's icon",
    width: 33,
    height: 13,
    isUpTo: true,
    namedAt: ['stateUIs', 'icon'],
    path: /^ui\/icons\/state_/,
  },
  { what: 'The largest portrait', ...square(200), isUpTo: true, path: /^portraits\// },
];

/** A commander has a face for each mood. */
function namesAt(node: YamlNode | undefined): string[] {
  if (node?.kind === 'map') return [...node.entries.values()].flatMap(({ value }) => namesAt(value));
  return node?.kind === 'scalar' ? [node.text.replace(/^:img:|\.png$/g, '')] : [];
}

/** By the slot that it is for, by what config names it as, or else by its folder and name. */
export function wantedSizeOf(mod: Mod, file: SourceFile, slot?: LookSlot): WantedSize | undefined {
  if (slot) return KINDS.find(({ namedAt }) => namedAt?.[1] === slot.field);
  const name = withoutExtension(withoutFirstFolder(file.assetPath));
  const byPath = KINDS.find(({ path }) => path.test(name));
  const byUse = KINDS.find(
    ({ namedAt }) =>
      namedAt && entriesIn(mod, namedAt[0]).some(({ entry }) => namesAt(field(entry, namedAt[1])).includes(name)),
  );
  // A groove is an action too, so only the name tells its icon from another.
  return byUse?.namedAt?.[0] === 'verbs' && name.includes('groove') ? GROOVE_ICON : (byUse ?? byPath);
}
