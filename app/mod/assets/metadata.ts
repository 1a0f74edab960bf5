import { type FolderRule, folderTemplates } from '../../games/folder-templates.ts';
import { folderOf } from '../../pure/mod-paths.ts';
import { memoized } from '../../support/memo.ts';
import { sortedByKey } from '../../support/order.ts';
import { type Finding, type Outcome, hasErrors } from '../finding.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';
import { type MetaValue, type MetaValues, readFolderMetaFile, readMetaFile } from './meta-files.ts';

export const FOLDER_META = '_dir.meta';

type Rules = FolderRule<MetaValue>[];

const templatesOf = memoized((mod: Mod) => folderTemplates(mod.game, mod.id));

/** A file's settings: those of the nearest `_dir.meta`, overlaid with its own `.meta`. */
export function metadataOf(mod: Mod, file: SourceFile): Outcome<MetaValues> {
  const folder = nearestFolderRules(mod, folderOf(file.assetPath));
  const rule = folder.value?.find(({ match }) => match?.some((part) => file.assetPath.includes(part)) ?? true);
  const ownFile = mod.source(`${file.assetPath}.meta`);
  const own = ownFile && readMetaFile(ownFile);
  const findings: Finding[] = [...folder.findings, ...(own?.findings ?? [])];
  return hasErrors(findings)
    ? { findings }
    : { value: new Map([...(rule?.data ?? []), ...(own?.value ?? [])]), findings };
}

export function metadataTexts(values: MetaValues): Map<string, string> {
  return new Map(sortedByKey(values).map(([key, { text }]) => [key, text]));
}

const rulesByFolder = memoized<Mod, Map<string, Outcome<Rules>>>(() => new Map());

function nearestFolderRules(mod: Mod, folder: string): Outcome<Rules> {
  const known = rulesByFolder(mod);
  let rules = known.get(folder);
  if (!rules) {
    rules = ownRules(mod, folder) ?? (folder === '' ? { findings: [] } : nearestFolderRules(mod, folderOf(folder)));
    known.set(folder, rules);
  }
  return rules;
}

function ownRules(mod: Mod, folder: string): Outcome<Rules> | undefined {
  const file = mod.source(folder === '' ? FOLDER_META : `${folder}/${FOLDER_META}`);
  const written = file && readFolderMetaFile(file);
  const template = mod.game.writesFolderTemplates ? templatesOf(mod).get(folder) : undefined;
  if (!template || (written && !isTemplate(mod, folder, written.value ?? []))) return written;
  const value = template.map(({ match, data }) => ({
    match,
    data: new Map(Array.from(data, ([key, text]) => [key, { text }])),
  }));
  return { value, findings: written?.findings ?? [] };
}

/** Whether the rules are the official packer's template for any mod id, as they are in a copied mod. */
function isTemplate(mod: Mod, folder: string, rules: Rules): boolean {
  const prefix = folderTemplates(mod.game, '').get(folder)?.[0]?.data.get('atlas') ?? '';
  const otherId = rules[0]?.data.get('atlas')?.text.slice(prefix.length) ?? '';
  const shape = (items: FolderRule[]): string =>
    JSON.stringify(items.map(({ match, data }) => [match, sortedByKey(data)]));
  const written = rules.map(({ match, data }) => ({ match, data: metadataTexts(data) }));
  return shape(written) === shape(folderTemplates(mod.game, otherId).get(folder) ?? []);
}
