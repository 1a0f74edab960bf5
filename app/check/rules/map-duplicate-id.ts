import { type Site, missionSite, namedSite, pathSite, within } from '../../mod/maps/sites.ts';
import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { type MapProblem, plainMapRule } from '../maps/subject.ts';

function repeatsIn<Part extends { id: number | string }>(
  parts: readonly Part[],
  siteFor: (part: Part) => Site,
): MapProblem[] {
  return [...groupBy(parts, ({ id }) => id)].flatMap(([id, [first, ...later]]) =>
    later.map((part) => ({
      site: within(siteFor(part), 'id'),
      severity: 'error',
      message: `The ${siteFor(first).words} has the id ${typeof id === 'number' ? id : quote(id)} too, so the game cannot tell the two apart.`,
      hint: 'Give one of them an id of its own.',
    })),
  );
}

export const mapDuplicateId = plainMapRule(
  {
    id: 'map-duplicate-id',
    summary: 'Two locations, flags, counters or cutscenes of a map, or two maps or paths of a campaign, with one id.',
  },
  ({ content }) => [
    ...repeatsIn(content.flags, (flag) => namedSite(flag, 'flag')),
    ...(content.kind === 'map'
      ? [
          ...repeatsIn(content.locations, (location) => namedSite(location, 'location')),
          ...repeatsIn(content.counters, (counter) => namedSite(counter, 'counter')),
          ...repeatsIn(content.cutscenes, (cutscene) => namedSite(cutscene, 'cutscene')),
        ]
      : [...repeatsIn(content.maps, missionSite), ...repeatsIn(content.paths, pathSite)]),
  ],
);
