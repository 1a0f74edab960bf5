import { memoized } from '../../../support/memo.ts';
import type { Board, Unit } from '../../board/board.ts';
import { isDuel } from '../../board/duel.ts';
import { isFatalToLose } from '../../board/fatal-losses.ts';
import type { Fight } from '../../board/forecast/fights.ts';
import { distance } from '../../board/tiles.ts';
import { FAIR_WEATHER } from '../../board/weather.ts';
import type { MemoryImage } from '../../lua/interpreter.ts';
import { whole } from '../../lua/values.ts';
import type { Verb } from '../../playset/entries.ts';
import type { Match, Order, ShortCuts, VerbShortCut } from '../match.ts';
import { forecastFight } from './fights.ts';
import type { ScriptBehaviour } from './script-behaviour.ts';
import { areStandard, isAnyoneDone } from './triggers.ts';

export type Use = Pick<Order, 'unit' | 'verb'>;

const isAttack = ({ catalogue }: Match, { unit, verb }: Use): boolean => verb.id === catalogue.classOf(unit).attackVerb;

/** Takes each short cut that the scripts have been seen to agree with, wherever nothing else can be at work. */
export class VerifiedShortCuts implements ShortCuts {
  private readonly patchesOf = memoized<Match, { atStart?: number; hasChanged: boolean; countedAfter: number }>(() => ({
    hasChanged: false,
    countedAfter: -1,
  }));

  private lastQuiet?: { board: Board; nextUnitId: number; scriptCalls: number };

  private loaded?: { key: string; memory: MemoryImage };

  constructor(private readonly behaviour: ScriptBehaviour) {}

  /** Without a script of the mod's, loading hears only of triggers and variables, so like matches start from one copy. */
  loadScripts(match: Match, load: () => void): void {
    const { machine, library } = match.host;
    const { triggers, flags, counters, campaignFlags, players } = match.board;
    const canShare = match.id === 0 && library.ownScripts().length === 0 && !this.behaviour.objectionToTriggers();
    const key = canShare && JSON.stringify([triggers, flags, counters, campaignFlags, players.length]);
    if (this.loaded?.key === key) {
      machine.restore(this.loaded.memory);
      match.isApiReady = match.overdue.turnInfo = match.overdue.refresh = true;
      return;
    }
    load();
    if (key) this.loaded = { key, memory: machine.save() };
  }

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
      board.units.every(({ unitClassId }) => !this.behaviour.objectionToPresence({ id: unitClassId })) &&
      !this.hasNewPatches(match);
    if (isQuiet) this.lastQuiet = { board, nextUnitId: board.nextUnitId, scriptCalls };
    return isQuiet;
  }

  verb(match: Match, unit: Unit, verb: Verb): VerbShortCut | undefined {
    const { behaviour } = this;
    const shortCut = behaviour.verbs.get(verb.script);
    if (!shortCut || match.board.fog || !this.isQuiet(match)) return undefined;
    return behaviour.objectionToVerb(match.catalogue.classOf(unit), verb) ? undefined : shortCut;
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

  /** Whether a command would run no script at all. `use` is for an order. */
  cover(match: Match, use?: Use): boolean {
    if (!this.areTriggersIdle(match)) return false;
    return (
      !use ||
      (this.verb(match, use.unit, use.verb) !== undefined && (!isAttack(match, use) || this.coversFightsOf(use.unit)))
    );
  }

  /** The scripts that keep a command from its short cuts, by what each has a hand in. */
  objectionsTo(match: Match, use?: Use): Record<string, string | undefined> {
    const { behaviour } = this;
    const { board, catalogue } = match;
    const unitClass = use && catalogue.classOf(use.unit);
    return {
      triggers: behaviour.objectionToTriggers(),
      'all orders': board.units.map((unit) => behaviour.objectionToPresence(catalogue.classOf(unit))).find(Boolean),
      ...(unitClass &&
        behaviour.verbs.has(use.verb.script) && { [use.verb.id]: behaviour.objectionToVerb(unitClass, use.verb) }),
      ...(unitClass && isAttack(match, use) && { fights: behaviour.objectionToFights(unitClass) }),
    };
  }

  private coversFightsOf({ unitClassId }: Unit): boolean {
    return !this.behaviour.objectionToFights({ id: unitClassId });
  }

  ignoresDeathOf(match: Match, unit: Unit): boolean {
    return this.coversTriggersOf(match) && !isFatalToLose(match, unit);
  }

  areTriggersIdle(match: Match): boolean {
    return (
      this.coversTriggersOf(match) && !match.overdue.checkOfDeaths && !isAnyoneDone(match.board) && this.isQuiet(match)
    );
  }

  knowsEnding(match: Match): boolean {
    const isUntold = !match.overdue.checkOfDeaths && isDuel(match.board);
    return isUntold && this.coversTriggersOf(match) && !this.behaviour.objectionToEndings() && this.isQuiet(match);
  }

  private coversTriggersOf(match: Match): boolean {
    const { triggers } = match.board;
    return !this.behaviour.objectionToTriggers() && areStandard(triggers) && !this.hasNewPatches(match);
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
