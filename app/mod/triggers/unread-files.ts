import path from 'node:path';
import { TRIGGERS, fileName, isTriggerFile } from '../../pure/mod-paths.ts';
import { isFolder } from '../../support/files.ts';
import { nearest } from '../../support/suggest.ts';
import { type Finding, type Severity, wholeFileFinding } from '../finding.ts';
import { scanFolder } from '../scan.ts';
import { STRAY_SOURCES } from '../stray-folders.ts';

/** Notes, pictures and copies that were put out of use on purpose. */
const SET_ASIDE = /\.(md|png|jpe?g|gif|bak|old|orig|off|disabled)$|\/(readme|licen[cs]e|notes)(\.txt)?$/i;
const YAML = /\.ya?ml\b/i;

function unread(file: string, hint: string, severity: Severity = 'warning'): Finding {
  const message = `${file} is not read: triggers are the .yaml files in the folder ${TRIGGERS}.`;
  return wholeFileFinding(file, { rule: STRAY_SOURCES, severity, message, hint });
}

function withOtherEnding(file: string): Finding {
  if (SET_ASIDE.test(file)) return unread(file, 'If it holds triggers that you want, end its name in .yaml.', 'info');
  const hidden = /\.txt$/i.test(file) ? ' Windows may be hiding the ".txt" that Notepad added.' : '';
  return unread(file, `Rename it to ${fileName(file).replace(/\..*/, '')}.yaml, or move it out.${hidden}`);
}

/** Says which files look like triggers, and are not read. `names` are those beside the manifest. */
export function unreadTriggerFindings(
  root: string,
  names: readonly string[],
  inTriggers: ReturnType<typeof scanFolder>,
): Finding[] {
  const alike = names.filter((name) => {
    const stem = name.replace(/\..*/, '').toLowerCase();
    const isAlike = stem === TRIGGERS ? name.toLowerCase() !== TRIGGERS : nearest(stem, [TRIGGERS], 1) !== undefined;
    return isAlike && (YAML.test(name) || isFolder(path.join(root, name)));
  });
  const astray = alike.length > 0 ? scanFolder(root, alike).files.filter((file) => YAML.test(file.path)) : [];
  return [
    ...inTriggers.findings.map((finding): Finding =>
      isTriggerFile(finding.file) ? finding : { ...finding, severity: 'warning' },
    ),
    ...inTriggers.files.flatMap((file) => (isTriggerFile(file.path) ? [] : withOtherEnding(file.path))),
    ...astray.map((file) => unread(file.path, `Move it into a folder named ${TRIGGERS}, beside the manifest.`)),
  ];
}
