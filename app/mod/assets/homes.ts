/** Where the game looks for a kind of file. */
export interface Home {
  /** Under `assets_src`. */
  folder: string;
  /** Where a new one goes, if that is deeper. */
  usualFolder?: string;
  /** The forms that published mods have there. */
  extensions: string[];
  /** Those that importing takes too. */
  imported?: string[];
}

const HOMES: readonly Home[] = [
  {
    folder: 'image',
    extensions: ['.ase', '.aseprite', '.png'],
    imported: ['.gif', '.apng', '.webp', '.jpg', '.jpeg', '.bmp'],
  },
  { folder: 'audio', usualFolder: 'audio/sfx', extensions: ['.ogg'], imported: ['.wav', '.mp3', '.flac'] },
  { folder: 'config', usualFolder: 'config/gameplay', extensions: ['.yaml', '.yml'] },
  { folder: 'lua', extensions: ['.lua'] },
  { folder: 'maps', extensions: ['.map'] },
  { folder: 'campaigns', extensions: ['.cmp'] },
];

export function homeOf(extension: string): Home | undefined {
  return HOMES.find(({ extensions, imported = [] }) => [...extensions, ...imported].includes(extension));
}
