// Maps that a user names by their path, in a mod or not.
import path from 'node:path';
import { naming } from '../formats/format-error.ts';
import { type MapFile, decodeMapFile, isMapFile } from '../formats/map-file.ts';
import { DEFAULT_GAME, GAMES } from '../games/games.ts';
import type { Environment } from '../mod/environment.ts';
import { modAround } from '../mod/find-mods.ts';
import { type Finding, hasErrors, tidyFindings } from '../mod/finding.ts';
import { contentOf } from '../mod/maps/binary.ts';
import { textSourceOf } from '../mod/maps/mod-maps.ts';
import { type Campaign, type MapOrCampaign, mapsWithin } from '../mod/maps/model.ts';
import { placeOf } from '../mod/maps/text/places.ts';
import { readText } from '../mod/maps/text/read-text.ts';
import { ModFolder } from '../mod/mod-folder.ts';
import type { Mod } from '../mod/mod.ts';
import { openMod } from '../mod/open-mod.ts';
import { scanFolder } from '../mod/scan.ts';
import { SourceFile, readFromDisk } from '../mod/source-file.ts';
import { PLAIN_VOCABULARY, vocabularyOf } from '../mod/triggers/vocabulary.ts';
import { CAMPAIGN_FILE, MAPS, TEXT_MAP_ENDING, isTextMap } from '../pure/mod-paths.ts';
import { listOf } from '../pure/wording.ts';
import { isFile, isFolder, namesIn, statOf } from '../support/files.ts';
import { UsageError, UserError } from '../support/user-error.ts';

const isTextName = (name: string): boolean => isTextMap(`${MAPS}/${name}`);
const isCampaignName = (name: string): boolean => name.toLowerCase() === CAMPAIGN_FILE;

/** The mod that a file lies in, which knows its own terrain and steps. */
function modHolding(file: string, environment: Environment): Mod | undefined {
  const root = modAround(file);
  return root === undefined ? undefined : openMod(new ModFolder(root), environment);
}

function fileOnDisk(file: string, shownAs = file): SourceFile {
  const size = statOf(file)?.size ?? 0;
  return new SourceFile(shownAs.replaceAll('\\', '/'), () => readFromDisk(file, size));
}

/** The file that a path stands for: a folder stands for its campaign, or else for its only map. */
function fileMeant(target: string): string {
  if (isFile(target)) return target;
  if (!isFolder(target))
    throw new UsageError(
      `${target} does not exist.`,
      `Give a .map, a .cmp, a ${TEXT_MAP_ENDING} or a campaign's folder.`,
    );
  const names = namesIn(target);
  const campaigns = names.filter(isCampaignName);
  const [only, ...others] = campaigns.length > 0 ? campaigns : names.filter(isTextName);
  if (only !== undefined && others.length === 0) return path.join(target, only);
  throw new UsageError(
    only === undefined
      ? `${target} holds no text map and no ${CAMPAIGN_FILE}.`
      : `${target} holds several maps: ${listOf([only, ...others], { most: 5 })}.`,
    'Give the path of one file.',
  );
}

/** Whether a path is a map or a campaign in either form, as against a pack or a mod. */
export function isMapPath(target: string): boolean {
  if (isFolder(target)) return namesIn(target).some(isCampaignName);
  return isFile(target) && /\.(map|cmp|ya?ml)$/i.test(target);
}

export interface OpenedMap {
  /** Of the file that was read: for a campaign's folder, its `campaign.yaml`. */
  path: string;
  /** Absent for a text. */
  binary?: MapFile;
  /** Absent for a text that could not be read. */
  content?: MapOrCampaign;
  /** For a map that was read as a part of one. */
  campaign?: Campaign;
  /** Of a text. Their files count from `root`. */
  findings: Finding[];
  root: string;
  file: (path: string) => SourceFile | undefined;
  /** The one that it lies in, or was opened for. */
  mod?: Mod;
}

/** A map in a campaign's folder may name the campaign's flags. */
function asMemberOfCampaign(file: string, environment: Environment, forMod?: Mod): OpenedMap | undefined {
  const whole = isMapPath(path.dirname(file)) ? openMapPath(path.dirname(file), environment, forMod) : undefined;
  if (whole?.content?.kind !== 'campaign') return undefined;
  const isThis = (other: string | undefined): boolean => path.resolve(whole.root, other ?? '') === path.resolve(file);
  const content = mapsWithin(whole.content).find((map) => isThis(placeOf(map)?.file.path));
  const findings = whole.findings.filter((finding) => isThis(finding.file));
  return content && { ...whole, path: file, content, findings, campaign: whole.content };
}

/** A text is read in the words of the mod that it lies in, or else of `forMod`. */
export function openMapPath(target: string, environment: Environment, forMod?: Mod): OpenedMap {
  const file = fileMeant(target);
  const [root, name] = [path.dirname(path.resolve(file)), path.basename(file)];
  const source = fileOnDisk(file, name);
  const isCampaign = isCampaignName(name);
  const around = modHolding(file, environment);
  const mod = around ?? forMod;
  const members = isCampaign ? scanFolder(root, namesIn(root)).files.filter((other) => isTextName(other.path)) : [];
  const folder = new Map(members.map((member) => [member.path, fileOnDisk(member.absolutePath, member.path)]));
  const opened = { path: file, root, mod, file: (other: string) => (other === name ? source : folder.get(other)) };
  if (/\.(map|cmp)$/i.test(name) || isMapFile(naming(file, source.bytes))) {
    const binary = naming(file, () => decodeMapFile(source.bytes()));
    return {
      ...{ ...opened, binary, findings: [] },
      // Exporting reads it in a way of its own.
      get content() {
        return naming(file, () => contentOf(binary));
      },
    };
  }
  const member = isCampaign ? undefined : asMemberOfCampaign(file, environment, forMod);
  if (member) return member;
  const own = around?.snapshot.maps.find((other) => path.resolve(around.root, other.path) === path.resolve(file));
  if (around && own) {
    const { value, findings } = textSourceOf(own, around);
    return {
      ...opened,
      content: value?.content,
      findings: tidyFindings(findings),
      root: around.root,
      file: (other) => around.file(other),
    };
  }
  const game = mod?.game ?? (environment.game ? GAMES[environment.game] : DEFAULT_GAME);
  const seed = isCampaign ? path.basename(root) : name;
  const { value, findings } = readText(
    source,
    folder,
    { game, vocabulary: mod ? vocabularyOf(mod) : PLAIN_VOCABULARY },
    seed.toLowerCase(),
  );
  return { ...opened, content: value, findings: tidyFindings(findings) };
}

/** For where a map is only looked at or played: its first mistake is the error. */
export function requireWhole({ path: file, content, findings, root }: OpenedMap): MapOrCampaign {
  if (content && !hasErrors(findings)) return content;
  const errors = findings.filter(({ severity }) => severity === 'error');
  const [first] = errors;
  const place = first ? `${path.relative('.', path.resolve(root, first.file))}:${first.line}:${first.column}` : file;
  const more = errors.length > 1 ? ` "groovebench map build" lists all ${errors.length} mistakes.` : '';
  throw new UserError(`${place}: ${first?.message ?? 'It cannot be read.'}`, `${first?.hint ?? ''}${more}`);
}
