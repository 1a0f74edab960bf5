import { GAMES } from '../../games/games.ts';
import { type Campaign, type GameMap, MOST_PLAYERS } from '../../mod/maps/model.ts';
import {
  type Site,
  missionSite,
  namedSite,
  playerSite,
  siteOf,
  triggerSite,
  unitSite,
  within,
  tileName,
} from '../../mod/maps/sites.ts';
import { gridOf } from '../../mod/maps/text/map-text.ts';
import { RECURRING } from '../../mod/triggers/read.ts';
import { tileOfIndex } from '../../pure/tiles.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { oddWord } from '../maps/odd-word.ts';
import { type MapProblem, plainMapRule } from '../maps/subject.ts';

type Range = [least: number, most?: number];

/** The most groove is that of published maps. */
const OF_UNIT = { health: [1, 100], groove: [0, 200], damageTaken: [0], variant: [0] } satisfies Record<string, Range>;
const OF_PLAYER = { gold: [0], team: [0, MOST_PLAYERS - 1] } satisfies Record<string, Range>;
const OF_MAP = { incomeMultiplier: [0], sRankTurns: [0] } satisfies Record<string, Range>;
/** The stage is 8 tiles by 3. */
const OF_CUTSCENE: Record<string, Range> = { x: [0, 7], y: [0, 2], wait: [0], fadeIn: [0], fadeOut: [0], shake: [0] };

function outOfRange<Key extends string>(
  part: Record<NoInfer<Key>, number>,
  site: Site,
  ranges: Record<Key, Range>,
): MapProblem[] {
  return Object.entries<Range>(ranges).flatMap(([key, [least, most = Infinity]]) => {
    const value = part[key as Key];
    if (value >= least && value <= most) return [];
    return {
      site: within(site, key),
      severity: 'warning',
      message: `${quote(key)} is ${Number(value.toFixed(3))}, which is out of range.`,
      hint: most === Infinity ? `Make it ${least} or more.` : `Give it a value from ${least} to ${most}.`,
    };
  });
}

function* ofPlayers(map: GameMap, isWhole: boolean): Generator<MapProblem> {
  const { players, category } = map;
  const site = within(siteOf(map), 'players');
  if (players.length > MOST_PLAYERS || (isWhole && players.length === 0))
    yield {
      site,
      severity: 'error',
      message: `The map has ${players.length || 'no'} players.`,
      hint: `Give it from 1 to ${MOST_PLAYERS}.`,
    };
  else if (isWhole && category === 'skirmish' && new Set(players.map(({ team }) => team)).size === 1)
    yield {
      site,
      severity: 'warning',
      message: `The skirmish has only one ${players.length > 1 ? 'team' : 'player'}, so nobody has an opponent.`,
      hint: players.length > 1 ? 'Give the players different teams.' : 'Add a player, or make it a scenario.',
    };
  for (const [seat, player] of players.entries()) yield* outOfRange(player, playerSite(player, seat), OF_PLAYER);
}

function* ofTiles(map: GameMap): Generator<MapProblem> {
  const { width, height, terrain, ground = { terrains: [], width, cells: [] } } = map;
  const site = within(siteOf(map), 'stored', 'tiles');
  const hint = "Save it again in the game's editor.";
  if (terrain.length === 0)
    yield {
      site,
      severity: 'error',
      message: `Its ${ground.cells.length} tiles do not fit its size of ${width}×${height}.`,
      hint,
    };
  const isStray = ({ terrain: index }: { terrain: number }): boolean => index < -1 || index >= ground.terrains.length;
  const index = ground.cells.findIndex(({ layers }) => layers.some(isStray));
  const stray = ground.cells[index]?.layers.find(isStray);
  if (stray)
    yield {
      site,
      severity: 'error',
      message: `The tile ${terrain.length > 0 ? tileName(tileOfIndex(ground, index)) : index} has terrain number ${stray.terrain}, and the map lists only ${ground.terrains.length} terrains.`,
      hint: 'Paint the tile again. In a text, delete "terrains" and "tiles" under "stored".',
    };
}

function* ofCutscenes({ cutscenes }: GameMap): Generator<MapProblem> {
  for (const cutscene of cutscenes)
    for (const action of cutscene.script)
      for (const [key, range] of Object.entries(OF_CUTSCENE)) {
        const value = action.values[key];
        if (typeof value === 'number')
          yield* outOfRange({ [key]: value }, siteOf(action, namedSite(cutscene, 'cutscene').words), { [key]: range });
      }
}

function ofTriggers({ triggers }: GameMap): MapProblem[] {
  return triggers
    .filter(({ recurring }) => !RECURRING.includes(recurring))
    .map((trigger) => ({
      site: triggerSite(trigger),
      severity: 'warning',
      message: `${quote(trigger.recurring)} does not say how often a trigger fires.`,
      hint: `Choose ${listOf(RECURRING, { last: 'or' })}.`,
    }));
}

function* ofCampaign(campaign: Campaign): Generator<MapProblem> {
  if (!campaign.maps.some(({ stage }) => stage === 'start'))
    yield {
      site: within(siteOf(campaign), 'maps'),
      severity: 'warning',
      message: 'The campaign has no map to start with.',
      hint: 'Give its first map the stage "start".',
    };
  for (const mission of campaign.maps.filter(({ map }) => !map))
    yield {
      site: missionSite(mission),
      severity: 'warning',
      message: 'This place on the world map has no map to play.',
      hint: 'Give it one, or delete it.',
    };
}

export const mapValue = plainMapRule(
  {
    id: 'map-value',
    summary:
      'A value in a map that is out of range, too few or too many players, damaged tiles, or a campaign without a start.',
  },
  function* ({ content, isWhole }) {
    if (content.kind === 'campaign') {
      if (isWhole) yield* ofCampaign(content);
      return;
    }
    if (content.name.trim() === '' && gridOf(content))
      yield {
        site: within(siteOf(content), 'name'),
        severity: 'warning',
        message: 'The map has no name.',
        hint: 'Give it one, for the list in the game.',
      };
    yield* outOfRange(content, siteOf(content), OF_MAP);
    yield* ofPlayers(content, isWhole);
    yield* ofTiles(content);
    yield* ofCutscenes(content);
    yield* ofTriggers(content);
    const isKnown = GAMES[content.game].maps.hasKnownSteps;
    for (const unit of content.units) {
      // Another game's grooves may have more steps.
      yield* outOfRange(unit, unitSite(unit), isKnown ? OF_UNIT : { ...OF_UNIT, groove: [0] });
      for (const [index, word] of isKnown ? unit.aiRestrictions.entries() : [])
        yield* oddWord(word, 'ai_restriction', within(unitSite(unit), 'aiRestrictions', index));
    }
  },
);
