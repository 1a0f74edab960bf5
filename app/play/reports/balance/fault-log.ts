import { Findings, type PlayProblem } from '../../findings/findings.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import { type Fault, identityOf } from '../../match/faults/fault.ts';
import type { Interruption } from '../../match/sandbox.ts';
import type { MatchRecord } from '../../players/computer/self-play.ts';
import { reportScriptless } from '../../players/explorer/scriptless.ts';
import type { Catalogue } from '../../playset/catalogue.ts';

interface Sighting<Seen> {
  seen: Seen;
  /** The least counts, so that it does not matter which match ended first. */
  rank: [commands: number, match: number];
}

const byRank = <Seen>({ rank: a }: Sighting<Seen>, { rank: b }: Sighting<Seen>): number => a[0] - b[0] || a[1] - b[1];

function keepLeast<Seen>(sightings: Map<string, Sighting<Seen>>, key: string, sighting: Sighting<Seen>): void {
  const known = sightings.get(key);
  if (!known || byRank(sighting, known) < 0) sightings.set(key, sighting);
}

function inOrder<Seen>(sightings: Map<string, Sighting<Seen>>): Seen[] {
  return [...sightings.values()].sort(byRank).map(({ seen }) => seen);
}

/** What went wrong in a simulation's matches, each thing once, with the shortest match that shows it. */
export class FaultLog {
  private readonly faults = new Map<string, Sighting<{ fault: Fault; replay: Replay }>>();
  private readonly lacks = new Map<string, Sighting<Interruption>>();

  constructor(private readonly catalogue: Catalogue) {}

  /** `match` is a number that no other has. */
  add(match: number, { faults, interruption }: MatchRecord, replay?: Replay): void {
    if (interruption?.isInconclusive)
      keepLeast(this.lacks, interruption.message, { seen: interruption, rank: [0, match] });
    if (!replay) return;
    for (const fault of faults) {
      const seen = { fault, replay: { ...replay, commands: replay.commands.slice(0, fault.commands) } };
      keepLeast(this.faults, identityOf(fault), { seen, rank: [fault.commands, match] });
    }
  }

  /** Each ends on a fault. */
  replays(): Replay[] {
    return inOrder(this.faults).map(({ replay }) => replay);
  }

  /** What could not be played. */
  omissions(): PlayProblem[] {
    const { catalogue } = this;
    const findings = new Findings(catalogue.playset);
    findings.addGameFolderNotes(catalogue.scriptsLackedByGame());
    reportScriptless(catalogue, findings);
    for (const interruption of inOrder(this.lacks)) findings.addInconclusive(interruption);
    return findings.all();
  }

  /** Until the replays have been looked into: the faults that are plainly in the mod's own lines. */
  firstAccounts(): PlayProblem[] {
    const findings = new Findings(this.catalogue.playset);
    for (const { fault } of inOrder(this.faults)) if (fault.frames[0]?.isOwn) findings.addFault(fault);
    return findings.all();
  }
}
