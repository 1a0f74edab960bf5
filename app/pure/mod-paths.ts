// Paths within a mod, and asset names, always use "/".

export const SOURCES = 'assets_src';
export const TESTS = 'tests';
export const TRIGGERS = 'triggers';
export const MAPS = 'maps';
export const TEXT_MAP_ENDING = '.map.yaml';
export const CAMPAIGN_FILE = 'campaign.yaml';

export function fileName(modPath: string): string {
  return modPath.slice(modPath.lastIndexOf('/') + 1);
}

export function folderOf(modPath: string): string {
  return modPath.slice(0, Math.max(modPath.lastIndexOf('/'), 0));
}

export function withoutExtension(modPath: string): string {
  const dot = modPath.lastIndexOf('.');
  return dot > modPath.lastIndexOf('/') ? modPath.slice(0, dot) : modPath;
}

/** In lower case, with its dot. */
export function extensionOf(modPath: string): string {
  return modPath.slice(withoutExtension(modPath).length).toLowerCase();
}

export function withoutFirstFolder(modPath: string): string {
  return modPath.slice(modPath.indexOf('/') + 1);
}

/** By a path from the mod's folder. */
export function isTest(modPath: string): boolean {
  return /^tests\/.+\.lua$/i.test(modPath);
}

export function isTriggerFile(modPath: string): boolean {
  return /^triggers\/.+\.ya?ml$/i.test(modPath);
}

export function isTextMap(modPath: string): boolean {
  return /^maps\/.+\.map\.ya?ml$/i.test(modPath);
}

export function isCampaignText(modPath: string): boolean {
  return /^maps\/.+\/campaign\.yaml$/i.test(modPath);
}

/** Any text of a map or a campaign. */
export function isMapText(modPath: string): boolean {
  return isTextMap(modPath) || isCampaignText(modPath);
}

/** Whether it is the path of a test, of triggers or of a map's text, none of which is in assets_src. */
export function belongsBesideSources(modPath: string): boolean {
  return isTest(modPath) || isTriggerFile(modPath) || isMapText(modPath);
}

/** Whether the path is that folder, or lies within it. */
export function isWithin(folder: string, modPath: string): boolean {
  return `${modPath}/`.startsWith(`${folder}/`);
}

/** The sidebar lists both forms of map together, but the game's own files are packed only from assets_src. */
export function canHold(folder: string, name: string): boolean {
  return !(isWithin(MAPS, `${folder}/${name}`) && /\.(map|cmp)$/i.test(name));
}
