import type { Campaign, GameMap } from '../../mod/maps/model.ts';
import { ACTION_TYPES } from '../../mod/maps/fields/cutscene-actions.ts';
import { namedSite, pathSite, playerSite, seatName, siteOf, within } from '../../mod/maps/sites.ts';
import { type ParameterUse, hasItsForm, stepUsesOf } from '../../mod/maps/step-uses.ts';
import { NOTHING_NAMEABLE, type Nameable } from '../../mod/maps/text/reader.ts';
import { GAME_LOCATIONS, SEATS } from '../../mod/triggers/parameter-types.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { type MapProblem, type Subject, plainMapRule } from '../maps/subject.ts';

/** Those from here to -1 are the game's own. */
const LOWEST_LOCATION = Math.min(...GAME_LOCATIONS.map(({ stored }) => stored));
const MOST_LISTED = 6;

function danglingId(
  { content, campaign }: Subject,
  { value, type, site }: ParameterUse,
  isCertain: boolean,
): MapProblem[] {
  const { among, words } = type;
  const isOfCampaign = among?.list === 'campaignFlags';
  // A campaign's own steps have no map, and a scenario may be meant for a campaign that is elsewhere.
  const isOutOfSight =
    content.kind === 'map' ? isOfCampaign && !campaign && content.category !== 'skirmish' : !isOfCampaign;
  if (!among || isOutOfSight || words.some(({ stored }) => stored === value)) return [];
  if (
    typeof value === 'number' &&
    value < 0 &&
    (!isCertain || (among.list === 'locations' && value >= LOWEST_LOCATION))
  )
    return [];
  const names: Nameable = {
    ...(content.kind === 'map' ? content : NOTHING_NAMEABLE),
    campaignFlags: campaign?.flags ?? [],
  };
  const all: Nameable[keyof Nameable][number][] = [...names[among.list]];
  if (all.some(({ id }) => id === value)) return [];
  const choices = all.map(({ name, id }) => (typeof id === 'number' ? `${quote(name)} (${id})` : quote(name)));
  return [
    {
      site,
      severity: isCertain && (campaign || !isOfCampaign) ? 'error' : 'warning',
      message: `The ${isOfCampaign && campaign ? 'campaign' : 'map'} has no ${among.noun} ${typeof value === 'number' ? value : quote(value)}.`,
      hint:
        choices.length > 0
          ? `Add it, or choose ${listOf(choices, { last: 'or', most: MOST_LISTED })}.`
          : 'Add it, or take the step out.',
    },
  ];
}

const lacksPlayer = ({ players }: GameMap, seat: number): string =>
  `The map has no player ${seatName(seat)}: it has ${countOf(players.length, 'player')}.`;

function danglingPlayer(map: GameMap, { value, typeName, site }: ParameterUse): MapProblem[] {
  const seat = typeName.startsWith('player') ? SEATS.indexOf(String(value)) : -1;
  return map.players.length > 0 && seat >= map.players.length
    ? [{ site, severity: 'warning', message: lacksPlayer(map, seat), hint: 'Add that player, or name another.' }]
    : [];
}

function* inMap(map: GameMap): Generator<MapProblem> {
  for (const [seat, player] of map.players.entries()) {
    const { childOf } = player;
    if (childOf !== -1 && (childOf === seat || !map.players[childOf]))
      yield {
        site: within(playerSite(player, seat), 'childOf'),
        severity: 'error',
        message: childOf === seat ? `${seatName(seat)} is its own "childOf".` : lacksPlayer(map, childOf),
        hint: 'Make it the "childOf" of another player of the map, or of none.',
      };
  }
  for (const cutscene of map.cutscenes) {
    const cast = new Set(cutscene.script.flatMap(({ values }) => [values.enter, values.place]));
    for (const action of cutscene.script)
      for (const key of ACTION_TYPES.get(action.type)?.actorKeys ?? []) {
        const actor = Number(action.values[key]);
        if (actor >= 0 && !cast.has(actor) && action.values.enabled !== false)
          yield {
            site: within(siteOf(action, namedSite(cutscene, 'cutscene').words), key),
            severity: 'warning',
            message: `No actor or prop of the cutscene has the number ${actor}.`,
            hint: 'Let it enter first, or choose another.',
          };
      }
  }
}

function* inCampaign({ maps, paths }: Campaign): Generator<MapProblem> {
  for (const path of paths)
    for (const end of ['from', 'to'] as const)
      if (!maps.some(({ id }) => id === path[end]))
        yield {
          site: within(pathSite(path), end),
          severity: 'error',
          message: `The campaign has no map with the id ${path[end]}.`,
          hint: 'Lead the path to another map, or delete it.',
        };
}

export const mapMissingPart = plainMapRule(
  {
    id: 'map-missing-part',
    summary:
      'A location, flag, counter, cutscene, actor or player that a map names and lacks, or a path to a map that is gone.',
  },
  function* (subject, vocabulary) {
    const { content, isWhole } = subject;
    if (!isWhole) return;
    for (const { parameters, isCertain } of stepUsesOf(content, vocabulary))
      for (const parameter of parameters.filter(hasItsForm)) {
        yield* danglingId(subject, parameter, isCertain);
        if (content.kind === 'map') yield* danglingPlayer(content, parameter);
      }
    yield* content.kind === 'map' ? inMap(content) : inCampaign(content);
  },
);
