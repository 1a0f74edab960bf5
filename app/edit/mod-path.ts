import path from 'node:path';
import { MANIFEST_NAME, SETTINGS } from '../mod/mod-folder.ts';
import { isLitter } from '../mod/scan.ts';
import {
  MAPS,
  SOURCES,
  TESTS,
  TEXT_MAP_ENDING,
  TRIGGERS,
  isMapText,
  isTest,
  isTriggerFile,
} from '../pure/mod-paths.ts';
import { quote } from '../pure/wording.ts';
import { resolveLinks } from '../support/files.ts';
import { isInside, unsafeNameReason } from '../support/paths.ts';
import { UserError } from '../support/user-error.ts';

/** Whether one of a mod's own files can have this path. */
export function isSourcePath(modPath: string): boolean {
  const [first = '', ...rest] = modPath.split('/');
  const isSource =
    rest.length > 0
      ? first.toLowerCase() === SOURCES || isTest(modPath) || isTriggerFile(modPath) || isMapText(modPath)
      : MANIFEST_NAME.test(first) || first.toLowerCase() === SETTINGS;
  return isSource && rest.every((name) => /^(?!\.\.?$)[^\\\0]+$/.test(name));
}

/** Where one of the mod's files is, with links resolved. Any path that is not the mod's own is refused. */
export function locateInMod(root: string, modPath: string): string {
  if (isSourcePath(modPath)) {
    const target = resolveLinks(path.join(root, modPath));
    if (isInside(resolveLinks(root), target)) return target;
  }
  throw new UserError(
    `${quote(modPath)} is not among the mod's sources.`,
    `Use a path under ${SOURCES}, a script under ${TESTS}, YAML under ${TRIGGERS} or a ${TEXT_MAP_ENDING} under ${MAPS}, and no link that leads out of the mod.`,
  );
}

/** A new file must be one that Windows can hold, and that packing will see. */
export function checkNewPath(modPath: string): void {
  for (const name of modPath.split('/')) {
    const reason = unsafeNameReason(name) ?? (isLitter(name) ? 'packing skips files of that name' : undefined);
    if (reason !== undefined)
      throw new UserError(`${quote(name)} cannot be the name of a file or folder: ${reason}.`, 'Choose another name.');
  }
}
