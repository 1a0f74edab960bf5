import { examples, gameplay, script } from '../helpers/check.ts';

const API = 'local Wargroove = require "wargroove/wargroove"\n';
const initialized = (text) => script(text, 'initialized/a');
const VERB = gameplay('verbs: [{id: v, scriptName: a}]');

examples('lua-syntax', {
  fails: {
    'another language': [script('if a != b then end'), /^error 1:6 .*~=/],
    'a missing end': [script('function f()\n  return 1\n'), /^error 2:11 .*missing "end"/],
    'a BOM': [script('\ufeffreturn {}'), /^error .*BOM/],
    'endless nesting': [script(`x = ${'('.repeat(50_000)}`), /nested too deeply/],
  },
  passes: { 'Lua 5.3': script('local a = 7 // 2 | 1\ngoto done\n::done::\nreturn "日本\\u{e9}"') },
});

examples('undefined-global', {
  fails: {
    'a typo': [script('local health = 1\nprint(helath)'), /^warning 2:7 .*Did you mean "health"/],
    'a missing require': [script('Wargroove.waitFrame()'), /^error .*require "wargroove\/wargroove"/],
    'a local out of scope': [script('for i = 1, 2 do local x = i end\nprint(x)'), /"x" is not defined/],
    'a function used before it is declared': [
      script('local function a() later() end\nlocal function later() end'),
      /stops with an error/,
    ],
    'self outside a method': [script('local M = {}\nfunction M.f() return self.x end'), /"self"/],
    'what the game takes away': [script('io.open("x")'), /set to nil by the game.*local io = require "io"/],
  },
  passes: {
    'locals of every kind': script(
      'local M = {}\nfunction M:f(a, ...) for k, v in pairs(a) do print(self, k, v) end end\nrepeat local z = {key = 1} until z.key',
    ),
    "another script's global": { ...script('print(shared)'), ...script('shared = 1', 'b') },
    'a probe for another Lua': script('local u = unpack or table.unpack\nif jit then print(jit.version) end'),
    'one named in the settings': { ...script('print(injected)'), 'groovebench.yaml': 'globals: [injected]' },
  },
});

examples('unknown-function', {
  fails: {
    'a typo': [script(`${API}Wargroove.getUnitByID(1)`), /^error 2:11 .*"getUnitById"/],
    'one that a later game may have': [script(`${API}Wargroove.summonDragon()`), /^warning/],
    'a colon': [script(`${API}Wargroove:getUnitById(1)`), /passes the module itself as "unitId"/],
  },
  passes: {
    'real ones': script(`${API}Wargroove.waitFrame()\nWargroove:doPostCombat(1, true)`),
    'one that the mod adds': {
      ...script(`${API}Wargroove.extra()`),
      ...script('local Old = require("wargroove/wargroove")\nOld.extra = print', 'b'),
    },
    'a table of the same name': script('local Wargroove = {}\nWargroove.mine()'),
  },
});

examples('missing-init', {
  fails: {
    'a miscased init': [initialized('local M = {}\nfunction M.Init() end\nreturn M'), /^error 2:12 .*Rename "Init"/],
  },
  passes: {
    'a method': initialized('local M = {}\nfunction M:init() end\nreturn M'),
    'a field': initialized('return { init = function() end }'),
  },
});

examples('missing-return', {
  fails: {
    "a verb's script": [
      { ...VERB, ...script('local Pet = {}\nfunction Pet:execute() end\n') },
      /^error 2:1 .*"return Pet"/,
    ],
    'an initialized script': [initialized('local M = {}'), /returns nothing/],
  },
  passes: { 'a script required for its effect': { ...script('x = 1'), ...script('require "a"', 'b') } },
});

examples('unused-script', {
  fails: {
    'scripts that only load each other': [
      { ...script('require "b"'), ...script('require "a"', 'b') },
      /^info .*"a"/,
      /^info .*"b"/,
    ],
    'an init that is never called': [
      script('local M = {}\nfunction M.init() end\nreturn M'),
      /^warning .*lua\/initialized/,
    ],
    "one with the name of the game's": [
      script('return {}', 'Combat'),
      /^warning .*assets_src\/lua\/wargroove\/combat\.lua/,
    ],
  },
  passes: {
    'a chain from a verb': { ...VERB, ...script('return require "b"'), ...script('return {}', 'b') },
    "a replacement of the game's": script('return {}', 'verbs/attack'),
  },
});

const ACTION = gameplay('triggerActions: [{id: give_crown}]');
const registering = (id, call = 'Events.addToActionsList(M)') =>
  initialized(
    `local Events = require "wargroove/events"\nlocal M = {}\nfunction M.init() ${call} end\nfunction M.populate(dst) dst["${id}"] = print end\nreturn M`,
  );

examples('unregistered-trigger', {
  fails: {
    'another spelling': [{ ...ACTION, ...registering('give_corwn') }, /^warning 1:23 .*registers "give_corwn"/],
    'a table that is never handed over': [
      { ...ACTION, ...registering('give_crown', '') },
      /Call Events.addToActionsList/,
    ],
    'a condition': [gameplay('triggerConditions: [{id: has_crown}]'), /addToConditionsList/],
  },
  passes: {
    'a registered action': { ...ACTION, ...registering('give_crown') },
    "the game's own": gameplay('triggerActions: [{id: victory}]'),
  },
});

examples('desync', {
  fails: {
    'chance and clocks': [script('x = math.random(6)\ny = os.time()'), /^warning 1:10 "math.random"/, /"os.time"/],
  },
  passes: { 'a table of its own': script('local math = {}\nx = math.random() .. "math.random"') },
});
