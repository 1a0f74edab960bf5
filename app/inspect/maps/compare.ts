import type { MapFile } from '../../formats/map-file.ts';
import { exactContentOf } from '../../mod/maps/binary.ts';
import type { MapOrCampaign, MapPart } from '../../mod/maps/model.ts';
import type { Vocabulary } from '../../mod/triggers/vocabulary.ts';
import { campaignChanges } from './campaign-changes.ts';
import { mapChanges } from './map-changes.ts';

/** One version of a map or a campaign. */
export interface MapVersion {
  content: MapOrCampaign;
  /** The mods that it was made with. Empty for one that no mod has packed yet. */
  mods: string[];
  vocabulary: Vocabulary;
  /** The uniqueIds that a text leaves to us. They follow from where the file is, and so are no change. */
  madeUpIds?: readonly string[];
}

function unstamped<T extends MapPart>(part: T): T {
  const stored = [...(part.stored ?? [])].filter(([key]) => key !== 'owningMod' && key !== 'mods');
  return { ...part, stored: new Map(stored) };
}

export function versionOf(file: MapFile, vocabulary: Vocabulary): MapVersion {
  const content = unstamped(exactContentOf(file));
  if (content.kind === 'campaign')
    content.maps = content.maps.map((mission) => ({ ...mission, map: mission.map && unstamped(mission.map) }));
  return { content, mods: [...new Set(file.stamps.map(({ id }) => id))].filter(Boolean), vocabulary };
}

/** The earlier content, with the later one's uniqueId wherever either is made up. */
function withLaterIds(before: MapVersion, after: MapVersion): MapOrCampaign {
  const madeUp = [...(before.madeUpIds ?? []), ...(after.madeUpIds ?? [])];
  const alike = <T extends MapOrCampaign>(old: T, current: MapOrCampaign | undefined): T =>
    current && [old, current].some(({ uniqueId }) => madeUp.includes(uniqueId))
      ? { ...old, uniqueId: current.uniqueId }
      : old;
  const [old, current] = [alike(before.content, after.content), after.content];
  if (old.kind === 'map' || current.kind === 'map') return old;
  const maps = old.maps.map(({ map, ...mission }) => {
    const namesakes = current.maps.filter((other) => other.map?.name === map?.name);
    return { ...mission, map: map && alike(map, (namesakes.find(({ id }) => id === mission.id) ?? namesakes[0])?.map) };
  });
  return { ...old, maps };
}

/** In words. The versions of the mods that they are stamped with do not count. */
export function changesBetween(before: MapVersion, after: MapVersion): string[] {
  const [old, current] = [withLaterIds(before, after), after.content];
  const vocabularies = [after.vocabulary, before.vocabulary];
  const [oldMods, mods] = [before.mods.join(', '), after.mods.join(', ')];
  const owners = oldMods && mods && oldMods !== mods ? [`made with the mod: ${oldMods} → ${mods}`] : [];
  if (old.kind === 'map' && current.kind === 'map')
    return [...owners, ...mapChanges(old, current, { vocabularies, campaignFlags: [[], []] })];
  if (old.kind === 'campaign' && current.kind === 'campaign')
    return [...owners, ...campaignChanges(old, current, vocabularies)];
  return [`it was a ${old.kind}, and is a ${current.kind}`];
}
