import type { MatchEvent } from '../../board/events.ts';
import type { Answer, Command, OrderCommand } from '../../match/commands.ts';
import type { Match } from '../../match/match.ts';
import type { Chooser } from '../../match/questions.ts';
import type { Sandbox } from '../../match/sandbox.ts';
import { unlessRefused } from '../../playset/refusal.ts';

/** What the computer plays with. */
export interface Controls {
  sandbox: Sandbox;
  match: Match;
  /** Applies a command, and keeps it if the match is recorded. False if it is refused, or the match cannot go on. */
  give: (command: Command) => boolean;
}

/** Gives nothing if the command is refused. Each has a whole budget, however long the match. */
export function applyIfLegal(sandbox: Sandbox, match: Match, command: Command): MatchEvent[] | undefined {
  return unlessRefused(() => sandbox.machine.withNewBudget(() => sandbox.apply(match, command).events));
}

/** A verb that asks for more than this is called off. */
const MOST_ANSWERS = 20;

/** Gives an order whose verb may ask for more. The answers are added to the order, so that it can be replayed. */
export function giveAnswering({ sandbox, give }: Controls, order: OrderCommand, choose: Chooser): boolean {
  const { otherwise } = sandbox;
  const answers: Answer[] = [...(order.answers ?? [])];
  const given = copyOrder(order);
  sandbox.otherwise = (question) => {
    const answer = answers.length < MOST_ANSWERS ? choose(question) : false;
    answers.push(answer);
    given.answers = [...answers];
    return answer;
  };
  try {
    return give(given) && !answers.includes(false);
  } finally {
    sandbox.otherwise = otherwise;
  }
}

function copyOrder({ unit, verb, moveTo, target, answers, strParam }: OrderCommand): OrderCommand {
  return { type: 'order', unit, verb, moveTo, target, answers, strParam };
}
