import { groupBy } from '../../../pure/collections.ts';
import { scoreText } from '../../../pure/simulation-wording.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';
import { faultCaveats, ownVerbsOf, verbCaveats, whyNoScore } from './caveats.ts';
import { COMMON_JUDGEMENTS, type Standing, isScoreClear, standingOf } from './even-score.ts';
import { type Pairing, finished, judgedPlayers, judgedScore, usesOf } from './results.ts';
import type { CommanderResult } from './simulation.ts';
import { scoreOf } from './statistics.ts';
import { Study, variantAndVenue } from './study.ts';
import { SCORES } from './tuning.ts';
import { type Venue, venuesForCommander } from './venues.ts';

export interface Commander {
  id: string;
  name: string;
  unitClass: UnitClass;
  /** Whether players may pick it. Only those are opponents. */
  isPlayable: boolean;
}

type Duel = Pairing & { opponent: Commander };

const JUDGEMENTS: Record<Standing, [CommanderResult['judgement'], string]> = {
  above: ['too-strong', 'That is too strong.'],
  below: ['too-weak', 'That is too weak.'],
  ...COMMON_JUDGEMENTS,
};

/** A commander against each of the others in turn. */
export class CommanderStudy extends Study<Duel> {
  readonly title: string;
  readonly mostMatches: number;
  private readonly venues: Venue[];
  private readonly opponents: Commander[];

  constructor(
    seed: number,
    private readonly catalogue: Catalogue,
    private readonly commander: Commander,
    all: readonly Commander[],
    venues: readonly Venue[],
  ) {
    super(seed);
    this.title = commander.name;
    this.venues = venuesForCommander(venues, commander.unitClass);
    this.opponents = all.filter(
      ({ unitClass, isPlayable }) =>
        isPlayable &&
        unitClass !== commander.unitClass &&
        venuesForCommander(this.venues, unitClass).length === this.venues.length,
    );
    this.mostMatches = this.venues.length > 0 && this.opponents.length > 0 ? SCORES.mostMatches : 0;
  }

  override get isClear(): boolean {
    return isScoreClear(finished(this.results).map(judgedScore));
  }

  pairingAt(index: number): Duel {
    const { id, name, unitClass } = this.commander;
    const [opponent, venue] = variantAndVenue(index, this.opponents, this.venues);
    const pairing = this.pairingOn(venue, index, {
      purpose: { kind: 'commander', id },
      sides: [
        { commander: unitClass.id, sparesScripts: false },
        { commander: opponent.unitClass.id, sparesScripts: false },
      ],
      deed: `is ${name}, against ${opponent.name}`,
    });
    return { ...pairing, opponent };
  }

  result(): CommanderResult {
    const { catalogue, results } = this;
    const { id, name, unitClass } = this.commander;
    const [scores, players] = [finished(results).map(judgedScore), results.flatMap(judgedPlayers)];
    const [score, [judgement, conclusion]] = [scoreOf(scores), JUDGEMENTS[standingOf(scores)]];
    const against = Array.from(
      groupBy(finished(results), ({ opponent }) => opponent),
      ([opponent, duels]) => ({ commander: opponent.id, name: opponent.name, ...scoreOf(duels.map(judgedScore)) }),
    );
    return {
      ...{ commander: id, class: unitClass.id, name, ...score, judgement },
      summary:
        this.whyNotPlayed() ??
        whyNoScore(this) ??
        `It scores ${scoreText(score)} against the other commanders. ${conclusion}`,
      caveats: [...verbCaveats(catalogue, unitClass, players), ...this.opponentCaveats(), ...faultCaveats(results)],
      against: against.sort((a, b) => b.score - a.score),
      verbs: usesOf(
        catalogue,
        players,
        ownVerbsOf(catalogue, unitClass).map((verb) => verb.id),
      ),
    };
  }

  private whyNotPlayed(): string | undefined {
    if (this.venues.length === 0)
      return 'On none of these maps does each side have a commander in whose place it could stand.';
    return this.opponents.length === 0 ? 'There is no other commander to play against.' : undefined;
  }

  private opponentCaveats(): string[] {
    const { catalogue, opponents, results } = this;
    const weakened = opponents.filter(({ unitClass }) =>
      ownVerbsOf(catalogue, unitClass).some((verb) => !catalogue.hasScript(verb)),
    );
    return weakened.length > 0 && results.length > 0
      ? [
          `${weakened.length} of its ${opponents.length} opponents played without their grooves, for want of a script, so in the game it may do worse than here.`,
        ]
      : [];
  }
}
