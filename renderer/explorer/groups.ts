import {
  AudioLines,
  AudioWaveform,
  BookText,
  Crown,
  FileCode,
  FlaskConical,
  Hand,
  Images,
  Languages,
  type LucideIcon,
  Map,
  Mountain,
  Palette,
  Settings2,
  Swords,
  Users,
  Zap,
} from 'lucide-react';
import { TESTS, isMapText, isWithin } from '../../app/pure/mod-paths.ts';
import type { FileInfo } from '../../app/workbench/overview.ts';

/** A heading of the sidebar. It lists either entries of gameplay config, or files. */
export interface Group {
  title: string;
  Icon: LucideIcon;
  /** Where its new files go, from assets_src, or with `isBesideSources` from the mod's folder. */
  folder: string;
  isBesideSources?: boolean;
  sections?: string[];
  holds?: (file: FileInfo) => boolean;
}

const GAMEPLAY = 'config/gameplay';

/** Takes the entries and files that no other group does. */
export const OTHER_CONFIG: Group = { title: 'Other', Icon: Settings2, folder: GAMEPLAY };
export const PALETTES: Group = {
  title: 'Palettes',
  Icon: Palette,
  folder: 'image/palettes',
  holds: ({ kind }) => kind === 'palette',
};
export const MANIFEST: Group = {
  title: 'Manifest',
  Icon: BookText,
  folder: GAMEPLAY,
  holds: ({ path }) => !path.includes('/'),
};

export const GROUPS: readonly Group[] = [
  MANIFEST,
  {
    title: 'Units',
    Icon: Users,
    folder: `${GAMEPLAY}/units`,
    sections: ['unitClasses', 'modifyingUnitClasses', 'units'],
  },
  { title: 'Weapons', Icon: Swords, folder: GAMEPLAY, sections: ['weapons'] },
  { title: 'Commanders', Icon: Crown, folder: GAMEPLAY, sections: ['commanders', 'grooves', 'factions'] },
  { title: 'Verbs', Icon: Hand, folder: GAMEPLAY, sections: ['verbs'] },
  {
    title: 'Triggers',
    Icon: Zap,
    folder: 'triggers',
    isBesideSources: true,
    sections: ['triggers', 'groups', 'triggerActions', 'triggerConditions'],
    holds: ({ schema }) => schema === 'triggers',
  },
  {
    title: 'Terrain',
    Icon: Mountain,
    folder: GAMEPLAY,
    sections: ['terrains', 'tilesets', 'biomes', 'decorations', 'gizmos'],
  },
  { title: 'Strings', Icon: Languages, folder: 'config/strings', holds: ({ schema }) => schema === 'strings' },
  { title: 'Art', Icon: Images, folder: 'image', holds: ({ kind }) => kind === 'sprite' },
  PALETTES,
  { title: 'Audio events', Icon: AudioLines, folder: 'audio_event', holds: ({ kind }) => kind === 'event' },
  { title: 'Clips', Icon: AudioWaveform, folder: 'audio', holds: ({ kind }) => kind === 'clip' },
  {
    title: 'Scripts',
    Icon: FileCode,
    folder: 'lua',
    holds: ({ kind, path }) => kind === 'lua' && !isWithin(TESTS, path),
  },
  {
    title: 'Tests',
    Icon: FlaskConical,
    folder: TESTS,
    isBesideSources: true,
    holds: ({ path }) => isWithin(TESTS, path),
  },
  {
    title: 'Maps',
    Icon: Map,
    folder: 'maps',
    isBesideSources: true,
    holds: ({ kind, path }) => kind === 'map' || isMapText(path),
  },
  OTHER_CONFIG,
];
