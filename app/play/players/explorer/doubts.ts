import { readLua } from '../../../formats/lua/read.ts';
import type { Node } from '../../../formats/lua/tree.ts';
import { isAssigned, literalText } from '../../../formats/lua/walk.ts';
import { LineIndex } from '../../../pure/line-index.ts';
import type { SourceLine } from '../../../pure/source-line.ts';
import { type Tile, isSameTile } from '../../../pure/tiles.ts';
import { quote } from '../../../pure/wording.ts';
import { memoized } from '../../../support/memo.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import type { Fault } from '../../match/faults/fault.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import { type Script, scriptsByFile } from '../../playset/playset.ts';
import { actorOf, verbIn } from './command-parts.ts';
import { mentions } from './hints.ts';
import { parameterReaches } from './parameter-flow.ts';
import { NUMBER_AS_TEXT, isExtreme, isFreeText, typedSteps } from './parameters.ts';

const READS_STATE = /getUnitState|loadedUnits/;

/** Whether a script goes by state that other play, or another of the mod's scripts, must first set up. */
export function needsPreparing({ text: source }: Script): boolean {
  return READS_STATE.test(source) || /require\W+(?!wargroove\/|verbs\/|halley\/)\w/.test(source);
}

/** The mod's classes that no building recruits and none of its maps has, and that its scripts name. */
const madeByScripts = memoized((catalogue: Catalogue): Set<string> => {
  const { config, scripts, maps } = catalogue.playset;
  const classes = [...catalogue.classes.values()];
  const onMaps = maps.flatMap(({ content }) => content.units.map((unit) => unit.class));
  const usual = new Set([...classes.flatMap(catalogue.recruitsOf), ...onMaps]);
  const isNamed = (id: string): boolean =>
    [...scripts.values()].some((script) => script.isOwn && script.text.includes(id));
  return new Set(
    classes
      .filter(({ id, isCommander }) => config.unitClass.get(id)?.isNew && !isCommander && !usual.has(id) && isNamed(id))
      .map(({ id }) => id),
  );
});

/** Whether a map would not simply start with such a unit. */
export function isUnusual(id: string, catalogue: Catalogue): boolean {
  return !catalogue.classes.get(id)?.isPlaceable || madeByScripts(catalogue).has(id);
}

/** Whether a node gives a value to a variable or a field of this name, or writes the name out. */
function sets(node: Node, name: string): boolean {
  if (node.kind === 'name') return node.variable.name === name && isAssigned(node);
  if (node.kind === 'index') return literalText(node.key) === name && isAssigned(node);
  return literalText(node.kind === 'field' ? node.key : node.kind === 'string' ? node : undefined) === name;
}

const treeOf = memoized((script: Script) => readLua(script.text));

/** Whether the error is about a name that no script ever sets or writes out. */
function isOfUnsetName({ message }: Fault, { playset }: Catalogue): boolean {
  const [, name] = /a nil value \((?:global|field|method) '(\w+)'\)/.exec(message) ?? [];
  if (name === undefined) return false;
  const isSetIn = (script: Script): boolean =>
    script.text.includes(name) && treeOf(script).nodes.some((node) => sets(node, name));
  return (
    ![...playset.scripts.values()].some(isSetIn) &&
    !JSON.stringify([...playset.config.unitClass.values()]).includes(`"${name}"`)
  );
}

/** Whether the error is about a local that is declared without a value, and never given one. */
function isOfEmptyLocal({ message, frames: [frame] }: Fault, { playset }: Catalogue): boolean {
  const [, name] = /a nil value \(local '(\w+)'\)/.exec(message) ?? [];
  const script = frame && scriptsByFile(playset).get(frame.file);
  if (name === undefined || !script) return false;
  const lines = new LineIndex(script.text);
  const use = treeOf(script).nodes.find(
    (node) => node.kind === 'name' && node.variable.name === name && lines.position(node.start).line === frame.line,
  );
  const { declaration, writes = [] } = use?.kind === 'name' ? use.variable : {};
  const given = declaration?.parent?.kind === 'assignment' ? declaration.parent.values : undefined;
  return writes.length === 0 && given !== undefined && given.every(({ kind }) => kind === 'nil');
}

/** Whether no other unit or value would mend it. */
function isCertain(fault: Fault, catalogue: Catalogue): boolean {
  return fault.message.includes('got no value') || isOfUnsetName(fault, catalogue) || isOfEmptyLocal(fault, catalogue);
}

function doubtAboutUnits({ start, commands }: Replay, catalogue: Catalogue, fault?: Fault): string | undefined {
  const failing = fault?.place && scriptsByFile(catalogue.playset).get(fault.place.file);
  const mayLackState = failing !== undefined && READS_STATE.test(failing.text);
  const placed = [
    ...('setup' in start ? (start.setup.units ?? []).map((unit) => unit.class) : []),
    ...commands.flatMap((command) => (command.type === 'spawn' ? command.class : [])),
  ];
  const hidden = placed.find((id) =>
    mayLackState ? isUnusual(id, catalogue) : !catalogue.classes.get(id)?.isPlaceable,
  );
  return (
    hidden &&
    `The ${catalogue.nameOf('unitClass', hidden)} was put straight on the board, where the mod may always give it some state first.`
  );
}

/** Whether the fault came in the function of this step, on a line that its parameter has no part in. */
function isBesideParameter({ frames }: Fault, id: string, index: number, { playset }: Catalogue): boolean {
  const isInTrigger = frames.some(({ file }) => file.endsWith('events.lua'));
  const calls = frames.flatMap(({ file, line, isOwn }) => {
    const script = scriptsByFile(playset).get(file);
    return isOwn && script && mentions(script, id) ? { source: script.text, line } : [];
  });
  const outermost = calls.at(-1);
  return isInTrigger && outermost !== undefined && !parameterReaches(outermost.source, outermost.line, index);
}

function doubtAboutParameters({ start }: Replay, catalogue: Catalogue, fault?: Fault): string | undefined {
  const triggers = 'setup' in start ? (start.setup.triggers ?? []) : [];
  const steps = triggers.flatMap((trigger) => typedSteps(trigger, catalogue));
  for (const { id, parameters, types } of steps) {
    // With a second trigger, one may have left the value where the other fails on it.
    const isHarmless = (index: number): boolean =>
      fault !== undefined &&
      triggers.length === 1 &&
      (isBesideParameter(fault, id, index, catalogue) ||
        (parameters[index] === NUMBER_AS_TEXT && fault.message.includes('arithmetic on a string')));
    const doubted = parameters.find((value, index) => {
      const type = types[index] ?? '';
      return isExtreme(type, value) || (isFreeText(type, catalogue) && !isHarmless(index));
    });
    if (doubted !== undefined)
      return `Exploring gave ${id} the value ${quote(doubted)}, for which it may not be meant.`;
  }
  return undefined;
}

/** Why a replay may not be how the mod is played. What it shows is then a warning. */
export function doubtAbout(replay: Replay, catalogue: Catalogue, fault?: Fault, isFirst = true): string | undefined {
  const last = replay.commands.at(-1);
  const verb = last?.type === 'ai' ? catalogue.verbs.get(last.verb) : undefined;
  if (verb && !catalogue.isUsedByAi(verb)) return `The AI calls this only once the verb ${verb.id} has aiUses.`;
  const doubt =
    doubtAboutUnits(replay, catalogue, fault) ??
    doubtAboutParameters(replay, catalogue, fault) ??
    (isFirst || fault?.isExhaustion ? undefined : 'It came after another error, and may follow from that.');
  return doubt !== undefined && fault && isCertain(fault, catalogue) ? undefined : doubt;
}

/** For an error in which no script of the mod took part: the config or the map that the replay cannot do without. */
export function configBehind({ start, commands }: Replay, { playset }: Catalogue): SourceLine | undefined {
  const { config, maps } = playset;
  if ('map' in start) return maps.flatMap(({ name, file }) => (name === start.map ? [{ file, line: 1 }] : []))[0];
  const { units = [], triggers = [] } = start.setup;
  const last = commands.at(-1);
  const actor = actorOf(last);
  const isActor = (unit: Tile): number => Number(actor !== undefined && isSameTile(unit, actor));
  const actorFirst = units.toSorted((a, b) => isActor(b) - isActor(a));
  return [
    config.verb.get(verbIn(last) ?? ''),
    ...triggers.flatMap(({ actions = [] }) => actions.map(({ id }) => config.triggerAction.get(id))),
    ...actorFirst.map((unit) => config.unitClass.get(unit.class)),
  ].find((entry) => entry?.place)?.place;
}
