import { isSameTile } from '../../../pure/tiles.ts';
import { type Board, type Stance, copyBoard } from '../../board/board.ts';
import { movesOf } from '../../board/movement.ts';
import { tileOf } from '../../board/tiles.ts';
import { requireUnit } from '../../match/apply-command.ts';
import { canAct } from '../../match/choices.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import type { Command } from '../../match/commands.ts';
import { type Fault, identityOf } from '../../match/faults/fault.ts';
import { legalOrders } from '../../match/legal-orders.ts';
import type { Match } from '../../match/match.ts';
import type { Sandbox } from '../../match/sandbox.ts';
import type { Verb } from '../../playset/entries.ts';
import { giveAnswering } from '../computer/controls.ts';
import { RecordedMatch } from './recorded-match.ts';

// The computer runs scripts while it thinks too, so the commands that it gave may not show a fault that it met.

const FUEL_FOR_A_SEARCH = 300e6;

/** A replay whose last command shows a fault. */
export interface Retraced {
  replay: Replay;
  /** Before that command. Absent if the match fails as it starts. */
  board?: Board;
}

/** Something that the computer may have weighed. */
interface Option {
  from: Stance;
  verb: Verb;
  end: Stance;
}

/** Of the verbs on the fault's stack. If there are none, it came from working out a fight. */
function optionsBehind({ frames }: Fault, match: Match): Option[] {
  const { board, catalogue } = match;
  const isOnStack = ({ script }: Verb): boolean =>
    frames.some(({ file }) => file === catalogue.playset.scripts.get(script)?.file);
  const isOfAVerb = [...catalogue.verbs.values()].some(isOnStack);
  return board.units
    .filter((unit) => canAct(match, unit))
    .flatMap((unit) => {
      const unitClass = catalogue.classOf(unit);
      return catalogue
        .verbsOf(unitClass)
        .filter((verb) => (isOfAVerb ? isOnStack(verb) : verb.id === unitClass.attackVerb))
        .flatMap((verb) => movesOf(match, unit).map(({ end }) => ({ from: unit.pos, verb, end })));
    });
}

function commandsFor({ from, verb, end }: Option, match: Match): Command[] {
  const unit = tileOf(from);
  const isStaying = isSameTile(from, end);
  const moveTo = isStaying ? undefined : tileOf(end);
  const asksAi = isStaying && match.catalogue.hasAi(verb);
  return [
    { type: 'verbs', unit, moveTo },
    ...(asksAi ? [{ type: 'ai', unit, verb: verb.id } as const] : []),
    ...(match.host.unobserved(() => legalOrders(match, requireUnit(match, unit), verb, end)) ?? []),
  ];
}

/** Tries what the player in turn could do next, each from the same board. */
function commandThatShows(sought: Fault, recorded: RecordedMatch, match: Match): Command | undefined {
  const { sandbox, replay } = recorded;
  const [saved, lastFuel] = [sandbox.save(), sandbox.machine.spent + FUEL_FOR_A_SEARCH];
  const give = (command: Command): boolean => recorded.give(command);
  for (const option of optionsBehind(sought, match))
    for (const command of recorded.run(() => commandsFor(option, match)) ?? []) {
      if (command.type !== 'order') give(command);
      else giveAnswering({ sandbox, match, give }, command, ({ options }) => options[0] ?? false);
      if (shows(recorded, sought)) return replay.commands.at(-1);
      if (recorded.interruption || sandbox.machine.spent > lastFuel) return undefined;
      if (command.type === 'order') sandbox.restore(saved);
    }
  return undefined;
}

function shows({ faults, violations }: RecordedMatch, sought: Fault): boolean {
  return [...faults, ...violations].some((fault) => identityOf(fault) === identityOf(sought));
}

/** Plays a match once more, up to where it met a fault. Absent if no command shows it there. */
export function retrace(sandbox: Sandbox, replay: Replay, sought: Fault): Retraced | undefined {
  const { start, commands } = replay;
  const recorded = RecordedMatch.of(sandbox, { start, commands: commands.slice(0, -1) });
  const { match } = recorded;
  if (shows(recorded, sought)) return { replay: recorded.replay };
  if (!match) return undefined;
  const [before, last] = [copyBoard(match.board), commands.at(-1)];
  if (last) recorded.take(last);
  if (shows(recorded, sought)) return { replay, board: before };
  const board = copyBoard(match.board);
  const next = recorded.canGoOn ? commandThatShows(sought, recorded, match) : undefined;
  return next && { replay: { start, commands: [...commands, next] }, board };
}
