import { uniqueBy } from '../../../pure/collections.ts';
import { lazy } from '../../../support/memo.ts';
import { DEFAULT_SEED } from '../../../support/random.ts';
import { Findings, type PlayProblem } from '../../findings/findings.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import { identityOf } from '../../match/faults/fault.ts';
import { Sandbox } from '../../match/sandbox.ts';
import { type MatchPlan, type MatchRecord, SelfPlay, type SlowScript } from '../../players/computer/self-play.ts';
import { type ComputerMatch, Investigator } from '../../players/explorer/investigator.ts';
import type { Playset } from '../../playset/playset.ts';

export interface PlayedOut {
  record: MatchRecord;
  /** Only of a match with a fault, since it is large. */
  replay?: Replay;
  /** Of all this runner's matches so far. */
  slowScripts: SlowScript[];
}

/** Plays the matches of a simulation that fall to one thread. */
export class MatchRunner {
  private readonly withMod: SelfPlay;
  private readonly withoutMod: () => SelfPlay;

  constructor(
    private readonly playset: Playset,
    isExact: boolean,
  ) {
    this.withMod = new SelfPlay(playset, isExact);
    this.withoutMod = lazy(() => new SelfPlay({ ...(playset.bare ?? playset), maps: playset.maps }, isExact));
  }

  playOut(plan: MatchPlan, isWithoutMod: boolean): PlayedOut {
    const { replay, ...record } = (isWithoutMod ? this.withoutMod() : this.withMod).play(plan);
    const faults = uniqueBy(record.faults, identityOf);
    return {
      record: { ...record, faults },
      replay: faults.length > 0 ? replay : undefined,
      slowScripts: this.withMod.slowScripts(),
    };
  }

  replayOf(plan: MatchPlan): Replay {
    return this.withMod.play(plan).replay;
  }

  /** Turns faults into findings, as exploring does: with short replays, and only those that are the mod's. */
  investigate(matches: readonly ComputerMatch[]): { problems: PlayProblem[]; faultsOfTheGame: string[] } {
    const findings = new Findings(this.playset);
    const investigator = new Investigator(new Sandbox(this.playset, { seed: DEFAULT_SEED }), findings);
    for (const match of matches) investigator.lookIntoComputerMatch(match);
    return { problems: findings.all(), faultsOfTheGame: [...findings.faultsOfTheGame] };
  }
}
