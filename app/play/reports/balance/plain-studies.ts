import type { Level } from '../../../pure/computer-levels.ts';
import { isScoreClear } from './even-score.ts';
import { type Pairing, finished, judgedScore } from './results.ts';
import { Study, itemInTurn } from './study.ts';
import { FREE_PLAY, SCORES } from './tuning.ts';
import type { Venue } from './venues.ts';

// Matches in which each side buys what it likes, at the real prices.

/** How the game goes, with the mod or without it. */
export class FreePlayStudy extends Study {
  readonly title: string;
  readonly mostMatches: number;

  constructor(
    seed: number,
    private readonly venues: readonly Venue[],
    private readonly kind: 'free-play' | 'without-mod',
  ) {
    super(seed);
    this.title = kind === 'free-play' ? 'free play' : 'the game without the mod';
    this.mostMatches = venues.length > 0 ? FREE_PLAY.mostMatches : 0;
  }

  pairingAt(index: number): Pairing {
    const venue = itemInTurn(this.venues, Math.floor(index / 2));
    return this.pairingOn(venue, index, { purpose: { kind: this.kind }, sides: [{}, {}] });
  }
}

/** One level of the computer against another. */
export class LevelsStudy extends Study {
  readonly title: string;
  readonly mostMatches: number;

  constructor(
    seed: number,
    private readonly venues: readonly Venue[],
    private readonly levels: [Level, Level],
  ) {
    super(seed);
    this.title = levels.join(' against ');
    this.mostMatches = venues.length > 0 ? SCORES.mostMatches : 0;
  }

  override get isClear(): boolean {
    return isScoreClear(finished(this.results).map(judgedScore));
  }

  pairingAt(index: number): Pairing {
    const [level, other] = this.levels;
    return this.pairingOn(itemInTurn(this.venues, Math.floor(index / 2)), index, {
      purpose: { kind: 'players' },
      sides: [{ level }, { level: other }],
      deed: `is ${level}, against ${other}`,
    });
  }
}
