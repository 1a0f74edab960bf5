import { memoized } from '../../../support/memo.ts';
import type { Board, Unit } from '../../board/board.ts';
import { isFatalToLose } from '../../board/fatal-losses.ts';
import type { Fight } from '../../board/forecast/fights.ts';
import { distance } from '../../board/tiles.ts';
import { FAIR_WEATHER } from '../../board/weather.ts';
import { whole } from '../../lua/values.ts';
import type { Verb } from '../../playset/entries.ts';
import type { Match, ShortCuts, VerbShortCut } from '../match.ts';
import { forecastFight } from './fights.ts';
import type { ScriptBehaviour } from './script-behaviour.ts';
import { areStandard, isAnyoneDone } from './triggers.ts';

/** Takes each short cut that the scripts have been seen to agree with, wherever nothing else can be at work. */
export class VerifiedShortCuts implements ShortCuts {
  /** What each script has kept from taking a short cut. */
  readonly slowed = new Map<string, Set<string>>();
  private readonly patchesOf = memoized<Match, { atStart?: number; hasChanged: boolean; countedAfter: number }>(() => ({
    hasChanged: false,
    countedAfter: -1,
  }));

  private lastQuiet?: { board: Board; nextUnitId: number; scriptCalls: number };

  constructor(private readonly behaviour: ScriptBehaviour) {}

  isQuiet(match: Match): boolean {
    const { board, scriptCalls } = match;
    const { lastQuiet } = this;
    // Only a script changes a unit's class.
    if (
      lastQuiet?.board === board &&
      lastQuiet.nextUnitId === board.nextUnitId &&
      lastQuiet.scriptCalls === scriptCalls
    )
      return true;
    const isQuiet =
      board.units.every(({ unitClassId }) =>
        this.allows(this.behaviour.objectionToPresence({ id: unitClassId }), 'all orders'),
      ) && !this.hasNewPatches(match);
    if (isQuiet) this.lastQuiet = { board, nextUnitId: board.nextUnitId, scriptCalls };
    return isQuiet;
  }

  verb(match: Match, unit: Unit, verb: Verb): VerbShortCut | undefined {
    const { behaviour } = this;
    const shortCut = behaviour.verbs.get(verb.script);
    if (!shortCut || match.board.fog || !this.isQuiet(match)) return undefined;
    return this.allows(behaviour.objectionToVerb(match.catalogue.classOf(unit), verb), verb.id) ? shortCut : undefined;
  }

  fight(match: Match, attacker: Unit, defender: Unit): Fight | undefined {
    const { board, catalogue } = match;
    // Critical hits were watched in fair weather, with the units' state as it starts and their health at most 100.
    const isUsual = (unit: Unit): boolean =>
      (unit.state.length === 0 || catalogue.classOf(unit).weapons.length === 0) && unit.health <= 100;
    const isInKnownRange =
      board.weather === FAIR_WEATHER ||
      distance(attacker.pos, defender.pos) <= this.behaviour.byConfigAlone.of(attacker.unitClassId).maxRange;
    if (board.luck || !isInKnownRange || !isUsual(attacker) || !isUsual(defender) || !this.isQuiet(match))
      return undefined;
    const isVerified = this.coversFightsOf(attacker) && this.coversFightsOf(defender);
    return isVerified ? forecastFight(match, this.behaviour.tableFor(match), attacker, defender) : undefined;
  }

  coversFightsOf({ unitClassId }: Unit): boolean {
    return this.allows(this.behaviour.objectionToFights({ id: unitClassId }), 'fights');
  }

  ignoresDeathOf(match: Match, unit: Unit): boolean {
    return this.coversTriggersOf(match) && !isFatalToLose(match, unit);
  }

  areTriggersIdle(match: Match): boolean {
    return (
      this.coversTriggersOf(match) && !match.overdue.checkOfDeaths && !isAnyoneDone(match.board) && this.isQuiet(match)
    );
  }

  private coversTriggersOf(match: Match): boolean {
    const { triggers } = match.board;
    return (
      this.allows(this.behaviour.objectionToTriggers(), 'triggers') &&
      areStandard(triggers) &&
      !this.hasNewPatches(match)
    );
  }

  private allows(objection: string | undefined, what: string): boolean {
    if (objection === undefined) return true;
    this.slowed.set(objection, (this.slowed.get(objection) ?? new Set<string>()).add(what));
    return false;
  }

  /** A mod's verb or trigger may replace one of the game's functions, long after the match has started. */
  private hasNewPatches(match: Match): boolean {
    if (match.host.library.ownScripts().length === 0) return false;
    const patches = this.patchesOf(match);
    if (patches.countedAfter !== match.ownCalls) {
      const count = whole(match.host.callWorld(match.id, 'countPatches', []));
      patches.atStart ??= count;
      Object.assign(patches, { hasChanged: count !== patches.atStart, countedAfter: match.ownCalls });
    }
    return patches.hasChanged;
  }
}
