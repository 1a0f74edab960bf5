// A cutscene as a script. The game numbers actors and props; a script calls them "mercia 0", or just "mercia".
import { asString, child } from '../../../formats/config/node.ts';
import { listOf, quote } from '../../../pure/wording.ts';
import { type YamlMap, type YamlNode, entriesOf, field, itemsOf, textOf } from '../../../pure/yaml-tree.ts';
import type { Cutscene, CutsceneAction } from '../model.ts';
import { rememberPlace } from '../text/places.ts';
import { type Printed, printItems, printRecord, printText } from '../text/print.ts';
import type { TextContext, TextReader } from '../text/reader.ts';
import { ACTION_TYPES, type ActionType, type ActionValues, OTHER_ACTION } from './cutscene-actions.ts';
import { RecordType, listOfType, printedStored } from './record.ts';
import { TEXT, type ValueType, wholeNumberIn } from './value-types.ts';

const BY_VERB = new Map([...ACTION_TYPES.values(), OTHER_ACTION].map((action) => [action.verb, action]));
const ENTRANCES = ['enter', 'place'];

const typeOf = ({ type }: Pick<CutsceneAction, 'type'>): ActionType => ACTION_TYPES.get(type) ?? OTHER_ACTION;
const valuesOf = ({ values, stored }: CutsceneAction): ActionValues => ({ ...values, stored });

function actionFrom({ type }: ActionType, { stored, ...values }: ActionValues): CutsceneAction {
  return { type: type || String(values.other), values, ...(stored && { stored }) };
}

function printScript(script: readonly CutsceneAction[], context: TextContext): Printed {
  const cast = new Map<unknown, string>();
  const lines = script.map((action) => {
    const { verb, record, actorKeys } = typeOf(action);
    const { values } = action;
    if (ENTRANCES.includes(verb))
      cast.set(values[verb], String(values.class ?? values.prop).replace(/^commander_/, ''));
    const actor = (id: unknown): string => printText(`${cast.get(id) ?? 'actor'} ${String(id)}`);
    const entries = record.printFields(valuesOf(action), context, 0).filter(([key]) => !actorKeys.includes(key));
    return printRecord([
      ...actorKeys.map((key): [string, string] => [key, actor(values[key])]),
      ...entries,
      ...printedStored(action),
    ]);
  });
  return printItems(lines);
}

const numberOfActor = (name: string): number | undefined => wholeNumberIn(/(?:^| )(-?\d+)$/.exec(name)?.[1]);

/** The number of each actor and prop that enters under a name without one. */
function castOf(script: YamlNode): Map<string, number> {
  const names = itemsOf(script).flatMap((line) => ENTRANCES.flatMap((verb) => textOf(field(line, verb)) ?? []));
  const first = names.reduce((next, name) => Math.max(next, (numberOfActor(name) ?? -1) + 1), 0);
  const unnumbered = new Set(names.filter((name) => numberOfActor(name) === undefined));
  return new Map(Array.from(unnumbered, (name, index) => [name, first + index]));
}

function withActorsNumbered(line: YamlMap, keys: string[], cast: Map<string, number>, reader: TextReader): YamlMap {
  const entries = new Map(line.entries);
  for (const { key, value } of entriesOf(line).filter((entry) => keys.includes(entry.key.text))) {
    if (value.kind !== 'scalar') continue;
    const number = numberOfActor(value.text) ?? cast.get(value.text);
    if (number === undefined)
      reader.refuseWord(
        value,
        `Nobody enters as ${quote(value.text)}.`,
        [...cast.keys()],
        'Add a line with "enter" or "place" for it.',
      );
    entries.set(key.text, { key, value: { ...value, text: String(number ?? 0) } });
  }
  return { ...line, entries };
}

function actionIn(cast: Map<string, number>): ValueType<CutsceneAction> {
  return {
    decode(node, decoding) {
      const type = typeOf({ type: asString(child(node, 'type')) ?? '' });
      const values = type.record.decode(node, decoding, 0);
      return values && actionFrom(type, values);
    },
    encode: (action, format) => typeOf(action).record.encode(valuesOf(action), format, 0),
    read(line, reader) {
      const keys = line.kind === 'map' ? entriesOf(line).map(({ key }) => key) : [];
      const type = keys.map(({ text }) => BY_VERB.get(text)).find(Boolean);
      if (line.kind !== 'map' || !type) {
        const verbs = [...BY_VERB.keys()].slice(0, -1);
        reader.refuseWord(
          keys[0] ?? line,
          'This line of the script has no verb.',
          verbs,
          `Start it with ${listOf(verbs, { last: 'or' })}.`,
        );
        return undefined;
      }
      const values = type.record.read(withActorsNumbered(line, type.actorKeys, cast, reader), reader, 0);
      return values && rememberPlace(actionFrom(type, values), reader.file, line);
    },
    print: (action, context) => printScript([action], context),
  };
}

const SCRIPT: ValueType<CutsceneAction[]> = {
  ...listOfType(actionIn(new Map())),
  read: (node, reader) => listOfType(actionIn(castOf(node))).read(node, reader, 0),
  print: printScript,
};

export const CUTSCENE = new RecordType<Cutscene>({
  noun: 'a cutscene',
  example: '"- name: Intro", with "script:" below',
  fields: {
    name: { type: TEXT, key: 'properties.name', inText: 'required' },
    id: { type: TEXT, key: 'properties.id', inText: 'shown' },
    background: { type: TEXT, key: 'properties.background', inText: 'shown' },
    music: { type: TEXT, key: 'properties.music' },
    ambience: { type: TEXT, key: 'properties.ambience' },
    weather: { type: TEXT, key: 'properties.weather' },
    script: { type: SCRIPT, key: 'actions' },
  },
  defaults: (index) => ({
    name: '',
    id: `cutscene-0-0-${index}.cutscene`,
    background: 'grass_plain',
    music: 'no_change',
    ambience: 'no_ambience',
    weather: 'sunny',
    script: [],
  }),
  inner: 'properties',
  isLong: true,
});
