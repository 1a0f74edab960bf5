import {
  AudioLines,
  AudioWaveform,
  File,
  FileCode,
  FileCog,
  FileText,
  Image,
  type LucideIcon,
  Map as MapIcon,
  Palette,
} from 'lucide-react';
import { type ReactNode, use, useState } from 'react';
import { isMapText } from '../../app/pure/mod-paths.ts';
import type { FileKind, Thumbnail as ThumbnailInfo } from '../../app/workbench/file-kinds.ts';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { imageUrl } from '../api/client.ts';
import { WorkspaceContext } from '../workspace/hooks.ts';

const ICONS: Record<FileKind, LucideIcon> = {
  yaml: FileText,
  event: AudioLines,
  lua: FileCode,
  text: File,
  sprite: Image,
  palette: Palette,
  clip: AudioWaveform,
  map: MapIcon,
  binary: File,
};

/** `mod` is for dialogs, which are outside the mod's window. */
export function Thumbnail({ of: { path, version, sprite }, mod }: { of: ThumbnailInfo; mod?: string }): ReactNode {
  const source = imageUrl('thumbnail', { mod: mod ?? use(WorkspaceContext)?.mod ?? '', path, version, sprite });
  const [broken, setBroken] = useState<string>();
  return broken === source ? (
    <Image />
  ) : (
    <img className="thumbnail" src={source} alt="" loading="lazy" onError={() => setBroken(source)} />
  );
}

export function FileIcon({ file, mod }: { file: FileInfo | undefined; mod?: string }): ReactNode {
  if (file?.kind === 'sprite') return <Thumbnail of={file} mod={mod} />;
  const Icon = file?.path.endsWith('.meta')
    ? FileCog
    : ICONS[file && isMapText(file.path) ? 'map' : (file?.kind ?? 'binary')];
  return <Icon />;
}
