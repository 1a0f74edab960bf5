import { TRIGGERS } from '../../pure/mod-paths.ts';
import type { Scaffold } from './scaffold.ts';

const BONUS = 100;

/** A trigger that runs on every map. It is an example to be changed, so a test of what it does now would only break. */
export function addRule(scaffold: Scaffold): void {
  const id = scaffold.claim('trigger', scaffold.id);
  scaffold.changes.create(
    `${TRIGGERS}/${id}.yaml`,
    `triggers:
  - id: ${/^(y|n|yes|no|on|off)$/i.test(id) ? `"${id}"` : id}
    when:
      - start_of_turn
      - player_turn: [current]
      - after_turns: [1]
    do:
      - modify_gold: [current, add, ${BONUS}]
`,
  );
  scaffold.note(
    'It needs no test of its own: testing plays it in many matches, as it is at the time. To hold on to a result, play it and choose "Save as test".',
  );
}
