import { luaString } from '../../formats/lua/literal.ts';
import { TRIGGERS } from '../../pure/mod-paths.ts';
import type { Scaffold } from './scaffold.ts';

const BONUS = 100;

/** A trigger that runs on every map, with its test. */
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
  scaffold.test(`test(${luaString(`${scaffold.title} pays each player, from the second turn on`)}, function()
    local match = Match.new { units = { { class = "hq", player = 0, x = 0, y = 0 }, { class = "hq", player = 1, x = 7, y = 7 } } }
    local income = match:gold(0)
    match:endTurn()
    expect(match:fired("${id}"), 0)
    match:endTurn()
    expect(match:fired("${id}"), 1)
    expect(match:gold(0), 2 * income + ${BONUS})
end)
`);
}
