import path from 'node:path';

/** Whether `target` is `folder` or lies within it. Links must already be resolved. */
export function isInside(folder: string, target: string, paths: path.PlatformPath = path): boolean {
  const relative = paths.relative(folder, target);
  return relative !== '..' && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative);
}

const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
const LONGEST_NAME_BYTES = 255;

/** Why Windows could not hold a file or folder of this name, if it could not. */
export function unsafeNameReason(name: string): string | undefined {
  if (name === '') return 'it is empty';
  if (/\p{Cc}/u.test(name)) return 'it contains a control character';
  const forbidden = /[<>:"/\\|?*]/.exec(name);
  if (forbidden) return `it contains ${forbidden[0]}`;
  if (/[. ]$|^ /.test(name)) return 'it ends with a dot, or starts or ends with a space';
  if (RESERVED_ON_WINDOWS.test(name)) return 'Windows keeps that name for a device';
  if (Buffer.byteLength(name) > LONGEST_NAME_BYTES) return 'it is too long';
  return undefined;
}
