import { Findings, type PlayProblem } from '../../findings/findings.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import { identityOf } from '../../match/faults/fault.ts';
import type { Interruption } from '../../match/sandbox.ts';
import type { MatchRecord } from '../../players/computer/self-play.ts';
import type { ComputerMatch } from '../../players/explorer/investigator.ts';
import { reportScriptless } from '../../players/explorer/scriptless.ts';
import type { Catalogue } from '../../playset/catalogue.ts';

interface Sighting<Seen> {
  seen: Seen;
  /** The least counts, so that it does not matter which match ended first. */
  rank: [faultsBefore: number, commands: number, match: number];
}

function byRank<Seen>({ rank: a }: Sighting<Seen>, { rank: b }: Sighting<Seen>): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

function keepLeast<Seen>(sightings: Map<string, Sighting<Seen>>, key: string, sighting: Sighting<Seen>): void {
  const known = sightings.get(key);
  if (!known || byRank(sighting, known) < 0) sightings.set(key, sighting);
}

function inOrder<Seen>(sightings: Map<string, Sighting<Seen>>): Seen[] {
  return [...sightings.values()].sort(byRank).map(({ seen }) => seen);
}

/** What went wrong in a simulation's matches, each thing once, with the shortest match that shows it. */
export class FaultLog {
  private readonly faults = new Map<string, Sighting<{ fault: MatchRecord['faults'][number]; match: ComputerMatch }>>();
  private readonly lacks = new Map<string, Sighting<Interruption>>();

  constructor(private readonly catalogue: Catalogue) {}

  /** No other match has this `number`. */
  add(number: number, { faults, interruption }: MatchRecord, replay?: Replay): void {
    if (interruption?.isInconclusive)
      keepLeast(this.lacks, interruption.message, { seen: interruption, rank: [0, 0, number] });
    if (!replay) return;
    const match = { replay, faults };
    for (const [index, fault] of faults.entries())
      keepLeast(this.faults, identityOf(fault), { seen: { fault, match }, rank: [index, fault.commands, number] });
  }

  /** Between them, they show every fault. */
  matches(): ComputerMatch[] {
    return [...new Set(inOrder(this.faults).map(({ match }) => match))];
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

  /** Until the matches have been looked into: the faults that are plainly in the mod's own lines, each with its whole match so far. */
  firstAccounts(): PlayProblem[] {
    const findings = new Findings(this.catalogue.playset);
    for (const { fault, match } of inOrder(this.faults)) {
      const replay = { ...match.replay, commands: match.replay.commands.slice(0, fault.commands) };
      if (fault.frames[0]?.isOwn) findings.addFault(fault, { replay });
    }
    return findings.all();
  }
}
