import { isDeepStrictEqual } from 'node:util';
import { STANDARD_TRIGGERS } from '../../mod/maps/fields/triggers.ts';
import type { GameMap } from '../../mod/maps/model.ts';
import { playerSite, seatName, siteOf } from '../../mod/maps/sites.ts';
import { placeOf } from '../../mod/maps/text/places.ts';
import { groupBy } from '../../pure/collections.ts';
import { listOf } from '../../pure/wording.ts';
import { memoizedByAll } from '../../support/memo.ts';
import { type MapConfig, indexOfTile, mapConfigOf } from '../maps/movement.ts';
import { GIVING_ACTIONS, MEETING_ACTIONS, mapMayDo, moversOf } from '../maps/movers.ts';
import { gapBetween, reachOf } from '../maps/reach.ts';
import { reportOn, wholeMapsOf } from '../maps/subject.ts';
import type { ModRule } from '../rule.ts';

/** The players who never get next to an opponent, and all classes that anyone can come to have. */
const isolationOn = memoizedByAll((map: GameMap, config: MapConfig) => {
  const isSound = map.units.every((unit) => config.classes.has(unit.class) && indexOfTile(map, unit.at) !== undefined);
  const sides = (isSound && !mapMayDo(map, MEETING_ACTIONS) ? map.players : [])
    .map(({ team }, seat) => ({ seat, team, reach: reachOf(map, seat, config) }))
    .filter(({ reach }) => reach.tiles.size > 0);
  const apart = sides.flatMap(({ seat, team, reach }) => {
    const gaps = sides
      .filter((other) => other.team !== team)
      .map((other) => ({ gap: gapBetween(map, reach, other.reach), range: Math.max(reach.range, other.reach.range) }));
    return gaps.length > 0 && gaps.every(({ gap }) => gap > 1)
      ? { seat, isInRange: gaps.some(({ gap, range }) => gap <= range) }
      : [];
  });
  return { apart, classes: sides.flatMap(({ reach }) => [...reach.classes]) };
});

export const mapUnreachable: ModRule = {
  id: 'map-unreachable',
  summary:
    'A player who cannot meet any opponent, with all that they have or can recruit. If they can shoot across, it is a note.',
  *check(context) {
    for (const subject of wholeMapsOf(context.mod)) {
      const config = mapConfigOf(context);
      if (!config || moversOf(context).isAnywhere) return;
      const { content: map } = subject;
      const { apart, classes } = isolationOn(map, config);
      if (apart.length === 0 || classes.some(moversOf(context).isByClass)) continue;
      for (const [isInRange, players] of groupBy(apart, (player) => player.isInRange))
        yield reportOn(subject, {
          site: siteOf(map),
          at: placeOf(map, 'terrain')?.at,
          severity: isInRange ? 'info' : 'warning',
          message: `${listOf(players.map(({ seat }) => seatName(seat)))} cannot reach any opponent${isInRange ? ' but by ranged fire' : ''}, with all that they have or can recruit.`,
          hint: 'Unless that is meant, add a way across, such as a bridge, a port or a tower. Grooves are not counted.',
        });
    }
  },
};

const NO_UNITS = STANDARD_TRIGGERS.get('defeat_no_units');

function losesWithoutUnits({ triggers }: GameMap, seat: number): boolean {
  return triggers.some(
    ({ enabled, players, when, do: actions }) =>
      enabled && players.includes(seat) && isDeepStrictEqual([when, actions], [NO_UNITS?.when, NO_UNITS?.do]),
  );
}

export const mapNoUnits: ModRule = {
  id: 'map-no-units',
  summary: 'A player of a skirmish who starts with no units, and so loses at once.',
  *check(context) {
    for (const subject of wholeMapsOf(context.mod)) {
      const { content: map } = subject;
      for (const [seat, player] of map.category === 'skirmish' ? map.players.entries() : []) {
        const hasUnits = map.units.some((unit) => unit.player === seat);
        if (hasUnits || !losesWithoutUnits(map, seat) || mapMayDo(map, GIVING_ACTIONS)) continue;
        const mayGetSome = moversOf(context).isAnywhere;
        yield reportOn(subject, {
          site: playerSite(player, seat),
          severity: mayGetSome ? 'info' : 'warning',
          message: `${seatName(seat)} has no units, and so loses at once${mayGetSome ? ", unless the mod's scripts or triggers give it some" : ''}.`,
          hint: 'Give it a commander and a stronghold, or take the player out.',
        });
      }
    }
  },
};
