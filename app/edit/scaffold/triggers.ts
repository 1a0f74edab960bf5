import { luaFunction, luaScript, tableNameOf } from './lua-text.ts';
import type { Scaffold } from './scaffold.ts';
import { triggerTest } from './test-scripts.ts';

/** Each starts as a small working example with two parameters. */
const TRIGGERS = {
  action: {
    kind: 'triggerAction',
    registrar: 'addToActionsList',
    method: 'run',
    description: 'Gives a player gold.',
    readable: 'Give {0} {1} gold.',
    body: 'Wargroove.changeMoney(playerId, amount)',
  },
  condition: {
    kind: 'triggerCondition',
    registrar: 'addToConditionsList',
    method: 'isMet',
    description: 'Checks that a player has enough gold.',
    readable: 'Does {0} have at least {1} gold?',
    body: 'return Wargroove.getMoney(playerId) >= amount',
  },
} as const;

export function addTrigger(scaffold: Scaffold, type: keyof typeof TRIGGERS): void {
  const { kind, registrar, method, description, readable, body } = TRIGGERS[type];
  const id = scaffold.claim(kind, scaffold.id);
  const table = tableNameOf(id);
  scaffold.entry(`triggers/${type}s`, `${kind}s`, { id, parameters: [{ type: 'player' }, { type: 'integer' }] });
  for (const [part, text] of Object.entries({ name: scaffold.title, description, readable }))
    scaffold.string(`trigger_${type}_${part}_${id}`, text);
  const script = luaScript(
    ['local Events = require "wargroove/events"', 'local Wargroove = require "wargroove/wargroove"'],
    `local ${table} = {}`,
    [
      '-- The game calls this when it loads the mod.',
      luaFunction(`function ${table}.init()`, `Events.${registrar}(${table})`),
    ],
    luaFunction(`function ${table}.populate(dst)`, `dst["${id}"] = ${table}.${method}`),
    [
      `-- "${readable}" The numbers are those of the parameters in ${type}s.yaml.`,
      luaFunction(
        `function ${table}.${method}(context)`,
        'local playerId = context:getPlayerId(0)',
        'local amount = context:getInteger(1)',
        body,
      ),
    ],
    `return ${table}`,
  );
  scaffold.file(`lua/initialized/${type}_${id}.lua`, script);
  scaffold.test(triggerTest(scaffold.title, id, type));
}
