import { percent, scoreText } from '../../../pure/simulation-wording.ts';
import { faultCaveats, whyNoScore } from './caveats.ts';
import { COMMON_JUDGEMENTS, type Standing, isScoreClear, standingOf } from './even-score.ts';
import { type Pairing, finished, lengthsOf, seatScore } from './results.ts';
import type { MapResult, Score } from './simulation.ts';
import { rounded, scoreOf } from './statistics.ts';
import { type Side, Study, itemInTurn } from './study.ts';
import { SCORES } from './tuning.ts';
import { type Venue, commandersOn } from './venues.ts';

const JUDGEMENTS: Record<Standing, [MapResult['judgement'], string]> = {
  above: ['first-seat-ahead', 'Player 1 has the advantage.'],
  below: ['first-seat-behind', 'Player 1 is at a disadvantage.'],
  ...COMMON_JUDGEMENTS,
};

const ADVICE: Partial<Record<MapResult['judgement'], string>> = {
  'first-seat-ahead':
    'Moving first is worth a lot. Give the later players a few hundred more gold to start with, or a village, and simulate again.',
  'first-seat-behind':
    'Give Player 1 a few hundred more gold to start with, or the others less, and simulate again. Check too that all have as many villages in reach.',
};

/** Whether a map favours a seat, when all play alike. */
export class MapStudy extends Study {
  readonly title: string;
  readonly mostMatches = SCORES.mostMatches;

  constructor(
    seed: number,
    private readonly venue: Venue,
  ) {
    super(seed);
    this.title = venue.map.name;
  }

  override get isClear(): boolean {
    return isScoreClear(this.scoresOf(0));
  }

  pairingAt(index: number): Pairing {
    const { venue } = this;
    // People pick their commanders, so all seats get the same one. A mission's are part of it.
    const classes = [...new Set(commandersOn(venue).map(({ unitClassId }) => unitClassId))];
    const side: Side = classes.length > 1 && !venue.map.campaign ? { commander: itemInTurn(classes, index) } : {};
    return this.pairingOn(venue, index, { purpose: { kind: 'map', id: this.title }, sides: [side, side] });
  }

  result(): MapResult {
    const { map, teams } = this.venue;
    const seatOf = (seat: number): Score => {
      const { score, interval } = scoreOf(this.scoresOf(seat));
      return { score, interval };
    };
    const [firstSeat, evenScore] = [seatOf(0), 1 / new Set(teams).size];
    const [judgement, conclusion] = JUDGEMENTS[standingOf(this.scoresOf(0), evenScore)];
    const mission =
      'It is a mission of a campaign, whose sides need not be even. Our player knows nothing of its goals.';
    return {
      ...{ name: map.name, file: map.file, matches: this.results.length },
      ...{ seats: teams.map((_, seat) => seatOf(seat)), evenScore: rounded(evenScore), firstSeat, judgement },
      summary:
        whyNoScore(this) ??
        `Player 1 scores ${scoreText(firstSeat)}, where ${percent(evenScore)} is even. ${conclusion}`,
      advice: map.campaign ? undefined : ADVICE[judgement],
      caveats: [...(map.campaign ? [mission] : []), ...faultCaveats(this.results)],
      lengths: lengthsOf(this.results),
    };
  }

  private scoresOf(seat: number): number[] {
    return finished(this.results).map((result) => seatScore(result, seat));
  }
}
