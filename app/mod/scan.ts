import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../formats/limits.ts';
import { isInside } from '../support/paths.ts';
import { explainSystemError, isSystemError } from '../support/system-error.ts';
import { type Finding, wholeFileFinding } from './finding.ts';

export interface ScannedFile {
  /** Relative to the scanned folder, with "/". */
  path: string;
  absolutePath: string;
  stats: fs.Stats;
}

const LITTER =
  /^(\.DS_Store|Thumbs\.db|ehthumbs\.db|desktop\.ini|\.directory|__MACOSX|\._.*|.*~|\.git(keep|ignore|attributes)?|\.keep|\.svn|\.hg|\.vscode|\.idea|\..*\.sw[a-p]|\.#.*|#.*#|~\$.*|\.~lock\..*)$/is;

/** Whether a system, an editor or version control left this file or folder. */
export function isLitter(name: string): boolean {
  return LITTER.test(name);
}

/** Lists the files under some of a folder's entries, following only links that stay within that folder. */
export function scanFolder(root: string, entries: readonly string[]): { files: ScannedFile[]; findings: Finding[] } {
  const realRoot = fs.realpathSync(root);
  const files: ScannedFile[] = [];
  const findings: Finding[] = [];
  let visited = 0;

  const refuse = (file: string, message: string, hint: string): void => {
    findings.push(wholeFileFinding(file, { rule: 'unreadable-file', severity: 'error', message, hint }));
  };

  const walk = (relative: string, location: string, ancestors: readonly string[]): void => {
    let absolutePath = location;
    let stats = fs.lstatSync(location);
    if (stats.isSymbolicLink()) {
      absolutePath = fs.realpathSync(location);
      if (!isInside(realRoot, absolutePath)) {
        refuse(
          relative,
          'This link leads out of the mod, so it is not followed.',
          'Replace it with a copy of its target.',
        );
        return;
      }
      if (ancestors.some((ancestor) => isInside(absolutePath, ancestor))) {
        refuse(relative, 'This link loops: it leads to a folder that contains it.', 'Delete the link.');
        return;
      }
      stats = fs.statSync(absolutePath);
    }
    if (stats.isFile()) {
      files.push({ path: relative, absolutePath, stats });
    } else if (!stats.isDirectory()) {
      refuse(relative, 'This is a device, pipe or socket rather than a file.', 'Move it out of the mod.');
    } else if (ancestors.length > LIMITS.folderDepth) {
      refuse(relative, `Folders are nested more than ${LIMITS.folderDepth} deep.`, 'Move its files higher up.');
    } else {
      const within = [...ancestors, absolutePath];
      for (const name of fs.readdirSync(absolutePath)) {
        if (!isLitter(name)) visit(`${relative}/${name}`, absolutePath + path.sep + name, within);
      }
    }
  };

  const visit = (relative: string, location: string, ancestors: readonly string[]): void => {
    if (visited++ === LIMITS.filesInMod) {
      refuse(
        relative,
        `The mod has more than ${LIMITS.filesInMod} files and folders.`,
        'Move out what is not part of it.',
      );
    }
    if (visited > LIMITS.filesInMod) return;
    try {
      walk(relative, location, ancestors);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      const { cause, hint } = error.code === 'ENOENT' ? BROKEN_LINK : explainSystemError(error);
      // An editor's temporary file may be gone by the time we look at it.
      const vanished = error.code === 'ENOENT' && !fs.lstatSync(location, { throwIfNoEntry: false });
      if (!vanished) refuse(relative, `This cannot be read: ${cause}.`, hint);
    }
  };

  for (const name of entries) visit(name, path.join(realRoot, name), [realRoot]);
  return { files, findings };
}

const BROKEN_LINK = {
  cause: 'it is a link to something that does not exist',
  hint: 'Delete the link, or restore its target.',
};
