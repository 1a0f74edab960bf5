// The actions that published cutscenes use. In a script, each starts with its verb and the value of its first field.
import { intNode, stringNode } from '../../../formats/config/node.ts';
import type { MapPart } from '../model.ts';
import { type Field, RecordType } from './record.ts';
import { FLAG, FLOAT, INTEGER, OFFSET, TEXT, TILE, type ValueType, oneOf } from './value-types.ts';

export type ActionValues = Record<string, unknown> & MapPart;

export interface ActionType {
  /** The game's name for it. */
  type: string;
  verb: string;
  record: RecordType<ActionValues>;
  /** The keys that hold the number of an actor or a prop. */
  actorKeys: string[];
}

type Part = [field: Field<unknown>, otherwise: unknown];

const part = <T>(type: ValueType<T>, key: string, otherwise: T): Part => [{ type, key }, otherwise];
const text = (key: string, otherwise = ''): Part => part(TEXT, key, otherwise);
const flag = (key: string, otherwise: boolean): Part => part(FLAG, key, otherwise);
const seconds = (key: string): Part => part(FLOAT, key, 0);
const needed = (key: string): Part => [{ type: TEXT, key, inText: 'required' }, ''];
const shown = (key: string): Part => [{ type: INTEGER, key, inText: 'shown' }, 0];

const SIZES = ['small', 'medium', 'big'];
const ACTOR = part(INTEGER, 'cutsceneEntityId', 0);
const TARGET: Part = [{ type: INTEGER, key: 'targetCutsceneEntityId', inText: 'required' }, 0];
const facing = (key: string): Part => part(oneOf(['left', 'right']), key, 'right');
const FACING = facing('facing');
const WAY_IN_OR_OUT = part(oneOf(['teleport', 'left', 'right', 'fade']), 'creationDeletionType', 'teleport');
const ANIMATION: ValueType<string> = {
  ...TEXT,
  read(node, reader, index) {
    if (node.kind !== 'scalar' || node.style !== 'plain' || !/^(true|false)$/i.test(node.text))
      return TEXT.read(node, reader, index);
    reader.refuseValue(node, 'an animation', 'Give the name of the one to move with, or leave this out for "run".');
    return undefined;
  },
};
const RUN = part(ANIMATION, 'run', 'run');
const TILE_XY = { x: shown('tileX'), y: shown('tileY') };
const DESTINATION = { x: shown('destX'), y: shown('destY') };
const EFFECT = { at: part(TILE, 'position', { x: 0, y: 0 }), nameIsKey: flag('nameIsKey', true) };
/** `blocks` holds the next action back until this one is done. */
const switches = (blocks: boolean): Record<string, Part> => ({
  blocks: flag('blocks', blocks),
  enabled: flag('enabled', true),
});

/** The editor stores a 0 for a narration's size that was never chosen. */
const TEXT_SIZE: ValueType<string> = {
  ...oneOf([...SIZES, '0']),
  encode: (size) => (size === '0' ? intNode(0) : stringNode(size)),
};

const PARTS: Record<string, Record<string, Part>> = {
  create_character: {
    enter: ACTOR,
    class: needed('id'),
    ...TILE_XY,
    facing: FACING,
    faction: text('faction', 'cherrystone'),
    colour: text('playerColour', 'red'),
    from: WAY_IN_OR_OUT,
    emote: text('startingEmote', 'idle'),
    run: RUN,
    ...switches(false),
  },
  destroy_character: { exit: ACTOR, to: WAY_IN_OR_OUT, run: RUN, ...switches(false) },
  move_character: { move: ACTOR, ...DESTINATION, facing: facing('endFacing'), run: RUN, ...switches(false) },
  attack_character: {
    attack: ACTOR,
    target: TARGET,
    ...DESTINATION,
    kill: flag('kill', false),
    hitResponse: flag('hitResponse', true),
    hitAnimation: text('hitAnimation', 'none'),
    sound: text('attackSound', 'attack'),
    run: RUN,
    ...switches(false),
  },
  create_prop: { place: ACTOR, prop: needed('id'), ...TILE_XY, facing: FACING, ...switches(false) },
  destroy_prop: { remove: ACTOR, ...switches(false) },
  dialog: {
    say: ACTOR,
    text: needed('text'),
    name: text('name'),
    size: part(oneOf(SIZES), 'textSize', 'medium'),
    shout: text('shout', 'none'),
    ...switches(true),
  },
  narration: { narrate: text('text'), size: part(TEXT_SIZE, 'textSize', '0'), ...switches(true) },
  emote: {
    pose: ACTOR,
    emote: text('emote', 'idle'),
    facing: FACING,
    looping: flag('looping', true),
    ...switches(false),
  },
  shout: { cry: ACTOR, shout: needed('shout'), ...switches(false) },
  wait: { wait: seconds('timeRemaining'), ...switches(true) },
  play_sfx: { playSound: text('name'), ...EFFECT, ...switches(false) },
  play_vfx: { playEffect: text('name'), ...EFFECT, facing: FACING, ...switches(false) },
  fade_in: { fadeIn: seconds('fadeTime'), blocks: flag('blocks', false) },
  fade_out: {
    fadeOut: seconds('fadeTime'),
    colour: text('colourId', 'cutscene_fade_black'),
    alpha: part(FLOAT, 'alpha', 1),
    blocks: flag('blocks', true),
  },
  screen_shake: { shake: seconds('duration'), offset: part(OFFSET, 'offset', { x: 4, y: 4 }), ...switches(false) },
  set_background: { background: text('backgroundId'), fade: seconds('fadeTime'), blocks: flag('blocks', false) },
  set_music: { music: text('musicId') },
  set_ambience: { ambience: text('ambienceId') },
  set_weather: { weather: text('weather') },
};

function actionType(type: string, parts: Record<string, Part>): ActionType {
  const entries = Object.entries(parts);
  const verb = entries[0]?.[0] ?? '';
  const record = new RecordType<ActionValues>({
    noun: `the action "${verb}"`,
    example: `{ ${entries.flatMap(([name, [field]]) => (name === verb || field.inText ? `${name}: …` : [])).join(', ')} }`,
    fields: Object.fromEntries(
      entries.map(([name, [field]]) => [name, name === verb ? { ...field, inText: 'required' } : field]),
    ),
    defaults: () => Object.fromEntries(entries.map(([name, [, otherwise]]) => [name, otherwise])),
    derived: () => ({ type: stringNode(type), version: intNode(1) }),
  });
  return {
    type,
    verb,
    record,
    actorKeys: entries.filter(([, own]) => own === ACTOR || own === TARGET).map(([name]) => name),
  };
}

export const ACTION_TYPES: ReadonlyMap<string, ActionType> = new Map(
  Object.entries(PARTS).map(([type, parts]) => [type, actionType(type, parts)]),
);

/** For an action that we do not know: all but its type is kept in `stored`. */
export const OTHER_ACTION: ActionType = {
  type: '',
  verb: 'other',
  record: new RecordType<ActionValues>({
    noun: 'the action "other"',
    example: '{ other: its_type }',
    fields: { other: { type: TEXT, key: 'type', inText: 'required' } },
    defaults: () => ({ other: '' }),
  }),
  actorKeys: [],
};
