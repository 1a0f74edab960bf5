import { RECURRING } from '../../triggers/read.ts';
import type { MapStep, MapTrigger, Parameter } from '../model.ts';
import { RecordType, listOfType } from './record.ts';
import { ONLY_IN_TRIGGERS, STEP_FIELDS } from './steps.ts';
import { EVERY_SEAT, FLAG, SEAT_SET, TEXT, type ValueType, oneOf } from './value-types.ts';

export const STANDARD_PREFIX = '$trigger_default_';

const CHOICE = oneOf(RECURRING);
/** Any other word is left for `check` to find. In a text it can only stand under `stored`. */
const HOW_OFTEN: ValueType<string> = {
  ...CHOICE,
  decode: (node, decoding) => (decoding.isExact ? CHOICE : TEXT).decode(node, decoding, 0),
};

const RECORD = new RecordType<MapTrigger>({
  noun: "a map's trigger",
  example: '"- id: payday", with "when:" and "do:" below',
  fields: {
    id: { type: TEXT, key: 'name', inText: 'required' },
    recurring: { type: HOW_OFTEN },
    players: { type: SEAT_SET },
    enabled: { type: FLAG, isLater: true },
    ...STEP_FIELDS,
  },
  defaults: () => ({ id: '', recurring: 'repeat', players: EVERY_SEAT, enabled: true, when: [], do: [] }),
  derived: ({ id }, { triggerKeys }) => triggerKeys(id.startsWith(STANDARD_PREFIX)),
  isLong: true,
});

export const TRIGGER: ValueType<MapTrigger> = {
  decode: (node, decoding, index) => RECORD.decode(node, decoding, index),
  // In a game that cannot switch a trigger off, one for no player never fires.
  encode: (trigger, format) =>
    RECORD.encode(trigger.enabled || format.hasLaterFields ? trigger : { ...trigger, players: [] }, format, 0),
  read(node, reader, index) {
    const otherwise = node.kind === 'map' ? node.entries.get('else') : undefined;
    if (node.kind !== 'map' || !otherwise) return RECORD.read(node, reader, index);
    reader.refuse(otherwise.key, `A map's trigger has no "else".`, ONLY_IN_TRIGGERS);
    return RECORD.read(
      { ...node, entries: new Map([...node.entries].filter(([key]) => key !== 'else')) },
      reader,
      index,
    );
  },
  print: (trigger, context, index) => RECORD.print(trigger, context, index),
};

export const TRIGGERS = listOfType(TRIGGER);

const [EQUAL, ANYWHERE] = [0, -1];
const step = (id: string, ...parameters: Parameter[]): MapStep => ({ id, parameters, enabled: true });

function standard(name: string, condition: MapStep, action: string): [string, MapTrigger] {
  const id = STANDARD_PREFIX + name;
  return [
    name,
    {
      id,
      recurring: 'oncePerPlayer',
      players: EVERY_SEAT,
      enabled: true,
      when: [condition],
      do: [step(action, 'current')],
    },
  ];
}

/** Those that the game's editor puts in each new map, by the ends of their ids. */
export const STANDARD_TRIGGERS: ReadonlyMap<string, MapTrigger> = new Map([
  standard('defeat_no_units', step('unit_presence', 'current', EQUAL, 0, '*unit_structure', ANYWHERE), 'eliminate'),
  standard('defeat_commander', step('unit_lost', '*commander', 'current', ANYWHERE), 'eliminate'),
  standard('defeat_hq', step('unit_lost', 'hq', 'current', ANYWHERE), 'eliminate'),
  standard('victory', step('number_of_opponents', 'current', EQUAL, 0), 'victory'),
]);
