import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '../helpers/files.ts';
import { ZAP, ZAP_A_SOLDIER, executing, played, said, liveMatchFor } from '../helpers/play.ts';

const zapping = async (body) => said(await liveMatchFor(executing(body)), ZAP_A_SOLDIER);

it.each([
  ['_VERSION', '"Lua 5.3"'],
  ['"10" + 1', '11.0'],
  ['math.maxinteger, 7 // 2, 7 / 7', '9223372036854775807\t3\t1.0'],
  ['{ math.pow, unpack, loadstring, io, os, debug }', '{}'],
])('is the Lua of the game: %s', async (code, value) => expect(said(await liveMatchFor(), code)).toBe(value));

describe('a mod', () => {
  it('reaches no file or program, and is told that it did', async () => {
    const folder = tempFolder().replaceAll('\\', '/');
    fs.writeFileSync(`${folder}/kept`, 'secret');
    const printed = await zapping(`local io, os = require "io", require "os"
      io.open("${folder}/written", "w"):write("note"):close()
      os.execute("echo > ${folder}/executed") io.popen("echo > ${folder}/piped") os.remove("${folder}/kept")
      print(io.open("${folder}/written"):read("a") .. tostring(io.open("${folder}/kept")) .. tostring(loadfile("${folder}/kept")))`);
    expect(printed).toBe('notenilnil');
    expect(fs.readdirSync(folder)).toEqual(['kept']);
  });

  it.each([
    ['a C library', 'package.loadlib'],
    ['the registry', 'require("debug").getregistry'],
    ['the upvalues of our functions', 'require("debug").getupvalue'],
    ['a binary chunk', '(load(string.dump(function() end)))'],
    ["the kernel's globals", 'load("return enter")()'],
    ["the kernel's modules", 'package.loaded.door or package.preload.door'],
    ['the metatable of strings', 'getmetatable("") or nil'],
  ])('cannot get %s', async (_, code) => expect(await zapping(`print(tostring(${code}))`)).toBe('nil'));

  it('cannot require a file outside its scripts', async () => {
    const file = path.join(tempFolder(), 'outside').replaceAll('\\', '/');
    fs.writeFileSync(`${file}.lua`, 'print("ran")');
    expect(await zapping(`require "${file}"`)).toMatch(/^error \S+:3: .*outside/);
  });
});

describe('a run that would not end is stopped at its line', () => {
  it.each([
    ['a loop', 'while true do end', 'instructions'],
    ['a loop around pcall', 'while true do pcall(function() while true do end end) end', 'instructions'],
    [
      'a loop in a coroutine, without the hook',
      'require("debug").sethook() coroutine.wrap(function() while true do end end)()',
      'instructions',
    ],
    ['a loop over the API', 'while true do Wargroove.getMoney(0) end', 'instructions'],
    ['a wait', 'while true do coroutine.yield() end', 'waits for ever'],
    ['growing text', 'local text = "x" while true do pcall(function() text = text .. text end) end', 'memory'],
    ['one huge string', 'string.rep("x", 1 << 30)', 'memory'],
  ])('%s', async (_, body, reason) => {
    const live = await liveMatchFor(executing(body));
    expect(said(live, ZAP_A_SOLDIER)).toMatch(new RegExp(`^error ${ZAP}:3: .*${reason}`));
    expect(said(live, '#match:units()')).toBe('0');
  });

  it('but work that is only long has more room on a crowded board', async () => {
    const live = await liveMatchFor(
      executing('local name = ("x"):rep(32768) for _ = 1, 7000 do Wargroove.playMapSound(name, at) end'),
    );
    const crowd = 'for x = 0, 19 do for y = 5, 14 do match:spawn("soldier", 0, x, y) end end';
    expect(said(live, ZAP_A_SOLDIER)).toContain('instructions');
    expect(said(live, `match = Match.new { width = 20, height = 15 } ${crowd} ${ZAP_A_SOLDIER}`)).toBe('');
  });

  it('endless recursion is an error of the script', async () =>
    expect(await zapping('local function again() return 1 + again() end again()')).toMatch(/:3: stack overflow/));

  it('no finalizer runs, since the budget could not stop it', async () =>
    expect(
      await zapping(
        'setmetatable({}, { __gc = function() print("ran") end }) for i = 1, 1e6 do local _ = {} end print("done")',
      ),
    ).toBe('done'));
});

it("an error after a wait, which the game swallows, is reported with the mod's line", async () =>
  expect(await zapping('Wargroove.waitTime(1)\nlocal hurt = target.helth - 1')).toBe(
    `error ${ZAP}:4: attempt to perform arithmetic on a nil value (field 'helth')`,
  ));

describe('what the sandbox lacks is no fault of the mod', () => {
  it.each([
    ["a function of the game's that the built-in rules lack", 'Wargroove.openFishingUI(at)'],
    ["one of the game's scripts", 'require "verbs/groove_golf"'],
  ])('%s', async (_, body) => expect(await zapping(body)).toMatch(/^inconclusive/));

  it('but a function that the game lacks too is one', async () =>
    expect(await zapping('Wargroove.getUnitAtt(at)')).toMatch(/^error .*getUnitAtt/));

  it('and in Wargroove 2 no function is known to be missing, and nothing is an error', async () => {
    const rulesIn = async (body) =>
      (await played(executing(body, { 'groovebench.yaml': 'game: wargroove-2' }))).problems.map(
        ({ rule, severity }) => `${severity} ${rule}`,
      );
    expect(await rulesIn('Wargroove.pushUnitPos(unit, at)')).toEqual(['info inconclusive']);
    expect(await rulesIn('local hurt = target.helth - 1')).toEqual(['warning script-error']);
  });
});
