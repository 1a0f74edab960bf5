import { LiveMatch } from '../../app/play/players/live/live-match.ts';
import { playtest } from '../../app/play/reports/playtest.ts';
import { playsetOf } from '../../app/workflows/test-mod.ts';
import { emptyHost, makeMod, open } from './mods.ts';

/** A folder with the game's `config` and `lua`. They are the game's, so CI has none. */
export const GAME_DIR = process.env.GROOVEBENCH_GAME_DIR;

/** For the name of a suite that needs it, so that a skipped run says why. */
export const needsGame = GAME_DIR ? '' : ' (skipped: GROOVEBENCH_GAME_DIR is not set)';

export const RULE_SETS = [['built-in', undefined], ...(GAME_DIR ? [['game', GAME_DIR]] : [])];

const host = emptyHost();

export const playsetFor = (files = {}, gameDir = undefined) =>
  playsetOf(open(typeof files === 'string' ? files : makeMod(files)), { host, gameDir });

/** Whole matches take seconds, so a test has to ask for them. */
export const played = async (files, { gameDir, ...options } = {}) =>
  playtest(await playsetFor(files, gameDir), { seed: 1, explores: true, playsWholeMatches: false, ...options });

export const liveMatchFor = async (files, gameDir) => new LiveMatch(await playsetFor(files, gameDir), 1);

/** The lines that some Lua prints or gives in the console, and its errors with their places. */
export function said(live, code) {
  return live
    .enter(code)
    .log.filter(({ kind }) => ['print', 'result', 'refusal', 'error', 'inconclusive'].includes(kind))
    .filter(({ text }) => !text.startsWith('Executing action'))
    .map(({ kind, text, place }) =>
      kind === 'print' || kind === 'result' ? text : `${kind}${place ? ` ${place.file}:${place.line}` : ''}: ${text}`,
    )
    .join('\n');
}

export const ZAP = 'assets_src/lua/verbs/zap.lua';

/** A mod in which soldiers have the verb zap, for any unit beside them. Its functions start on line 2. */
export const withVerb = (functions, others = {}) => ({
  'config/gameplay/zap.yaml': `verbs:
  - { id: zap, scriptName: verbs/zap, targetted: true, aiUses: ${functions.includes('generateOrders')} }
modifyingUnitClasses:
  - { id: soldier, add: { verbs: [zap] } }`,
  'lua/verbs/zap.lua': `local Wargroove = require "wargroove/wargroove" local Zap = require("wargroove/verb"):new() function Zap:getTargetType() return "unit" end function Zap:getMaximumRange() return 1 end function Zap:canExecuteWithTarget(unit, _, at) local other = Wargroove.getUnitAt(at) return self:canSeeTarget(at) and other ~= nil and other.id ~= unit.id end
${functions}
return Zap`,
  ...others,
});

/** Its body starts on line 3. */
export const executing = (body, others) =>
  withVerb(`function Zap:execute(unit, at, strParam) local target = Wargroove.getUnitAt(at)\n${body}\nend`, others);

export const ZAP_A_SOLDIER = `match:spawn("soldier", 1, 1, 0) match:order(match:spawn("soldier", 0, 0, 0), "zap", { target = { 1, 0 } })`;

export const brief = ({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`;
export const faultsIn = ({ problems }) => problems.filter(({ severity }) => severity !== 'info');

export const INIT = 'assets_src/lua/initialized/mod.lua';

/** The body of its init starts on line 2. */
export const initializing = (body, others = {}) => ({
  'lua/initialized/mod.lua': `local Wargroove, Events = require "wargroove/wargroove", require "wargroove/events" return { init = function()\n${body}\nend }`,
  ...others,
});

export const withAction = (body, others) =>
  initializing(
    `Events.addToActionsList({ populate = function(actions) function actions.gift(context)\n${body}\nend end })`,
    {
      'config/gameplay/gift.yaml':
        'triggerActions:\n  - { id: gift, parameters: [{ type: player }, { type: integer }] }',
      ...others,
    },
  );
