import type { AssetKind } from '../formats/assets.ts';
import { capitalise, quote } from '../pure/wording.ts';
import { type PackContents, isMapAsset } from './contents.ts';
import { abridged } from './details.ts';
import { type AssetChange, diffPacks } from './diff.ts';

const MOST_DETAILS = 12;
/** Every part of a map is named, and every map of a campaign. What lies deeper than these is for `diff`. */
const MOST_MAP_DETAILS = [Infinity, MOST_DETAILS, 6];
/** Textures and sprites come and go with their sheet. */
const NOUNS: Partial<Record<AssetKind, string>> = {
  config: 'config',
  binary: 'file',
  sheet: 'art',
  animation: 'animation',
  clip: 'sound',
  event: 'audio event',
};

function linesOf({ kind, name, title, details }: AssetChange, id: string): string[] {
  const shown = abridged(details, isMapAsset({ name }) ? MOST_MAP_DETAILS : [MOST_DETAILS]);
  return [
    title === undefined
      ? `- ${NOUNS[kind] ?? kind} ${name.replace(`__${id}`, '')}`
      : `- ${/\.cmp$/i.test(name) ? 'campaign' : 'map'} ${quote(title)}`,
    ...shown.map((detail) => `  ${detail.replace(/^ */, '$&- ')}`),
  ];
}

/** Every change moves the version hash, so that is no news. */
function withoutVersion(change: AssetChange): AssetChange[] {
  if (isMapAsset(change)) return [change];
  const details = change.details.filter((detail) => !detail.includes('versionHash'));
  return details.length === 0 && change.details.length > 0 ? [] : [{ ...change, details }];
}

/** What `diff` finds, as text that also reads as Markdown. Empty if nothing differs. */
export async function releaseNotes(before: PackContents, after: PackContents): Promise<string> {
  const changes = (await diffPacks(before, after)).filter(({ kind }) => NOUNS[kind]).flatMap(withoutVersion);
  return ['added', 'changed', 'removed']
    .flatMap((heading) => {
      const lines = changes
        .filter(({ change }) => change === heading)
        .flatMap((one) => linesOf(one, after.record?.id ?? ''));
      return lines.length > 0 ? `${capitalise(heading)}:\n${lines.join('\n')}\n` : [];
    })
    .join('\n');
}
