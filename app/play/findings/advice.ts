import type { Fault } from '../match/faults/fault.ts';

const ADVICE: [RegExp, string][] = [
  [
    /attempt to call a nil value/,
    'No function has that name. Check its spelling, and that it is defined before this runs.',
  ],
  [/nil value \(global/, 'No variable has that name here. Check its spelling, and that it is declared above.'],
  [
    /nil value|with nil|compare nil|got nil|given nil/,
    'Something here is nil. Check its spelling, or test for nil before you use it.',
  ],
  [
    /compare (number with string|string with number)/,
    "A unit's state and a trigger's parameters are text. Pass them through tonumber.",
  ],
  [/no integer representation/, 'A whole number is needed here. Round it with math.floor.'],
  [/yield from outside/, "Only a verb's execute and preExecute, and a trigger's action, may wait."],
  [/stack overflow/, 'A function calls itself without end, perhaps one that replaces the function that it calls.'],
  [
    /requires itself/,
    "Require it inside the function that needs it. A script at the path of one of the game's replaces that one.",
  ],
  [/no such function/, 'Define it, and end the script by returning its table.'],
];

export function adviceFor({ message, isExhaustion }: Fault): string {
  if (isExhaustion) return 'The game would freeze here. See that the loop always comes to an end.';
  return ADVICE.find(([pattern]) => pattern.test(message))?.[1] ?? 'The game stops here, often without a message.';
}
