import { lazy, memoized, memoizedById } from '../../../support/memo.ts';
import type { Battle } from '../../board/board.ts';
import { type CriticalRule, type ScriptedFights, StatsTable } from '../../board/forecast/class-stats.ts';
import { emptyBoard } from '../../board/new-board.ts';
import { FAIR_WEATHER } from '../../board/weather.ts';
import type { UnitClass, Verb } from '../../playset/entries.ts';
import type { Playset } from '../../playset/playset.ts';
import { COMBAT } from '../clashes.ts';
import { EVENTS, GAME, type VerbShortCut } from '../match.ts';
import { Experiments } from './experiments.ts';
import { forecastFight } from './fights.ts';
import { type Blow, learnBlow } from './learn-blows.ts';
import { learnCritical, scriptedFight, situationOf } from './learn-fights.ts';
import { verbShortCuts } from './verbs.ts';
import {
  objectionToEndings,
  objectionToFights,
  objectionToPresence,
  objectionToTriggers,
  objectionToVerb,
} from './verify.ts';

/** Below so much damage, rounding would pass for a script's doing. */
const LEAST_TELLING_DIFFERENCE = 2;

/**
 * What the user's scripts have been seen to do, class by class, each found out when it is first needed.
 * An objection is the script that keeps a short cut from being taken.
 */
export class ScriptBehaviour implements ScriptedFights {
  readonly criticalOf: (unitClass: UnitClass) => CriticalRule | undefined = memoizedById((id) =>
    this.experiments.series(() => learnCritical(this.experiments, this.classOf(id))),
  );

  readonly objectionToPresence = memoizedById((id) =>
    this.objection(GAME, () => objectionToPresence(this.experiments, this.classOf(id))),
  );

  readonly objectionToFights = memoizedById((id) =>
    this.objection(COMBAT, () => objectionToFights(this.experiments, this.byConfigAlone, this.classOf(id))),
  );

  readonly objectionToTriggers = lazy(() => this.objection(EVENTS, () => objectionToTriggers(this.experiments)));

  readonly objectionToEndings = lazy(() => this.objection(EVENTS, () => objectionToEndings(this.experiments)));

  /** By script. */
  readonly verbs: ReadonlyMap<string, VerbShortCut> = verbShortCuts((match) => this.tableFor(match));

  /** In fair weather, and without corrections. */
  readonly byConfigAlone: StatsTable;
  private readonly experiments: Experiments;
  private readonly hasOwnScripts: boolean;
  private readonly tables = new Map<string, StatsTable>();

  private readonly objectionsToVerbs = memoizedById((id) =>
    memoizedById((verbId) => {
      const verb = this.experiments.catalogue.verbs.get(verbId);
      const shortCut = verb && this.verbs.get(verb.script);
      if (!shortCut) return verb?.script ?? verbId;
      return this.objection(verb.script, () => objectionToVerb(this.experiments, this.classOf(id), verb, shortCut));
    }),
  );

  private readonly blows = memoizedById((id) =>
    memoizedById((verbId) => {
      const verb = this.experiments.catalogue.verbs.get(verbId);
      return verb ? learnBlow(this.experiments, this.classOf(id), verb) : [];
    }),
  );

  constructor(private readonly playset: Playset) {
    this.hasOwnScripts = [...playset.scripts.values()].some(({ isOwn }) => isOwn);
    this.experiments = new Experiments(playset);
    this.byConfigAlone = this.newTable(FAIR_WEATHER, { criticalOf: this.criticalOf, correctionOf: () => 1 });
  }

  tableFor({ board: { weather } }: Battle): StatsTable {
    let table = this.tables.get(weather);
    if (!table) this.tables.set(weather, (table = this.newTable(weather, this)));
    return table;
  }

  blowOf(unitClass: UnitClass, verb: Verb): Blow {
    return this.blows(unitClass)(verb);
  }

  objectionToVerb(unitClass: UnitClass, verb: Verb): string | undefined {
    return this.objectionsToVerbs(unitClass)(verb);
  }

  correctionOf(attacker: UnitClass, defender: UnitClass): number {
    const { experiments } = this;
    if (!this.hasOwnScripts) return 1;
    if (!this.objectionToFights(attacker) && !this.objectionToFights(defender)) return 1;
    const situation = situationOf(experiments.catalogue, [attacker, defender]);
    const correction = experiments.series(
      () =>
        experiments.observe(
          (board) => experiments.arrange(board, situation),
          (match, { own, other }) => {
            const fights = [
              scriptedFight(match, own, other, 'aiSimulation'),
              forecastFight(match, this.byConfigAlone, own, other),
            ];
            const [seen = 0, expected = 0] = fights.map(
              (fight) => other.health - (fight?.defenderHealth ?? other.health),
            );
            return expected > 0 && Math.abs(seen - expected) >= LEAST_TELLING_DIFFERENCE ? seen / expected : 1;
          },
        ).result,
    );
    return correction ?? 1;
  }

  private newTable(weather: string, scripted: ScriptedFights): StatsTable {
    return new StatsTable(
      { board: { ...emptyBoard(0, 0, ''), weather }, catalogue: this.experiments.catalogue },
      scripted,
    );
  }

  private classOf(unitClassId: string): UnitClass {
    return this.experiments.catalogue.classOf({ unitClassId });
  }

  /** As a file. `module` is blamed if the scripts cannot be tried. */
  private objection(module: string, verify: () => string | undefined): string | undefined {
    const { found } = this.experiments.series(() => ({ found: verify() })) ?? { found: module };
    return found && (this.playset.scripts.get(found)?.file ?? found);
  }
}

export const behaviourOf = memoized((playset: Playset) => new ScriptBehaviour(playset));
