import { CAMPAIGN_FILE, MAPS, SOURCES, TEXT_MAP_ENDING, fileName, isMapText } from '../../pure/mod-paths.ts';
import { type Finding, wholeFileFinding } from '../finding.ts';
import type { scanFolder } from '../scan.ts';
import { STRAY_SOURCES } from '../stray-folders.ts';

const LOOKS_LIKE_TEXT = /\.ya?ml(\.txt)?$|\.map\.txt$/i;

function unread(file: string, hint: string): Finding {
  const message = `${file} is not read: text maps are the ${TEXT_MAP_ENDING} files in the folder ${MAPS}.`;
  return wholeFileFinding(file, { rule: STRAY_SOURCES, severity: 'warning', message, hint });
}

function withOtherName(file: string): Finding {
  if (fileName(file).toLowerCase() === CAMPAIGN_FILE)
    return unread(file, `Put the campaign in a folder of its own within ${MAPS}.`);
  const hidden = /\.txt$/i.test(file) ? ' Windows may be hiding the ".txt" that Notepad added.' : '';
  return unread(file, `Rename it to ${fileName(file).replace(/\..*/, '')}${TEXT_MAP_ENDING}, or move it out.${hidden}`);
}

/** It may be there to be shared apart from the mod. */
function notPacked(file: string): Finding {
  const home = /\.cmp$/i.test(file) ? 'campaigns' : 'maps/skirmish';
  const hint = `If the game's editor saved it and it belongs to the mod, move it to ${SOURCES}/${home}. If it is text, end its name in ${TEXT_MAP_ENDING}.`;
  return {
    ...unread(file, hint),
    severity: 'info',
    message: `${file} is not packed: in the folder ${MAPS}, only texts are.`,
  };
}

/** Says which files look like text maps, and are not read. `names` are those beside the manifest. */
export function unreadMapFindings(names: readonly string[], inMaps: ReturnType<typeof scanFolder>): Finding[] {
  return [
    ...inMaps.findings.filter(({ file }) => isMapText(file)),
    ...inMaps.files.flatMap(({ path }) => (LOOKS_LIKE_TEXT.test(path) && !isMapText(path) ? withOtherName(path) : [])),
    ...inMaps.files.flatMap(({ path }) => (/\.(map|cmp)$/i.test(path) ? notPacked(path) : [])),
    ...names
      .filter((name) => isMapText(`${MAPS}/${name}`))
      .map((name) => unread(name, `Move it into a folder named ${MAPS}, beside the manifest.`)),
  ];
}
