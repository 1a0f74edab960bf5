import { type ClipInfo, readClipInfo } from '../../formats/audio/ogg.ts';
import { checkResampleLimits } from '../../formats/audio/vorbis.ts';
import { FormatError } from '../../formats/format-error.ts';
import { type MapFile, decodeMapFile, nameOfMap, rejectEncryptedSave } from '../../formats/map-file.ts';
import { memoized } from '../../support/memo.ts';
import type { Finding, Outcome } from '../finding.ts';
import type { SourceFile } from '../source-file.ts';
import { firstFolder, roleOf } from './roles.ts';

// Each gives what packing needs of one file, or the finding that says why it cannot be packed.

export const clipOf = memoized((file: SourceFile): Outcome<ClipInfo> =>
  file.attempt('invalid-audio', () => {
    const info = readClipInfo(file.bytes());
    if (file.extension !== '.ogg') throw new FormatError('The name of a clip must end in .ogg.', 'Rename it.');
    checkResampleLimits(info);
    return info;
  }),
);

export const mapOf = memoized((file: SourceFile): Outcome<MapFile> =>
  file.attempt('invalid-map', () => decodeMapFile(file.bytes())),
);

/** What a map or a campaign is called in the game, whose editor names the files by a hash. Nothing for other files. */
export function mapTitleOf(file: SourceFile): string | undefined {
  if (roleOf(file) !== 'map') return undefined;
  const map = mapOf(file).value;
  return (map && file.attempt('invalid-map', () => nameOfMap(map)).value?.trim()) || undefined;
}

export function binaryOf(file: SourceFile): Outcome<Uint8Array> {
  const read = file.attempt('invalid-map', () => {
    rejectEncryptedSave(file.bytes());
    return file.bytes();
  });
  if (read.value?.length !== 0) return read;
  const hint =
    file.extension === '.lua' ? 'Delete it, or write "return {}" in it.' : 'Delete it, or give it some content.';
  const message = 'The file is empty, and the game cannot load an empty asset.';
  return { findings: [file.finding(undefined, { rule: 'empty-file', severity: 'error', message, hint })] };
}

export function unsupportedFinding(file: SourceFile): Finding {
  return file.finding(undefined, {
    rule: 'unsupported-folder',
    severity: 'error',
    message: `The engine has an importer of its own for "${firstFolder(file)}/", which no known mod uses and Groovebench lacks.`,
    hint: 'Move the file: art belongs in image/. Or pack this mod with the official packer.',
  });
}
