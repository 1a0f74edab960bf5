// Help with the text of a map or a campaign.
import { ACTION_TYPES } from '../../mod/maps/fields/cutscene-actions.ts';
import { mapParameterType, parameterFrom } from '../../mod/maps/parameters.ts';
import { placeOf } from '../../mod/maps/text/places.ts';
import type { Nameable } from '../../mod/maps/text/reader.ts';
import type { Mod } from '../../mod/mod.ts';
import { type Field, fieldsUnder, labelOf } from '../../mod/schema/fields.ts';
import { schemasFor } from '../../mod/schema/load.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { wordFor } from '../../mod/triggers/parameter-types.ts';
import { type StepKind, vocabularyOf } from '../../mod/triggers/vocabulary.ts';
import { rootOf } from '../../mod/yaml-file.ts';
import { folderOf, isCampaignText, isTextMap, isWithin } from '../../pure/mod-paths.ts';
import { BESIDE_STEP_ID } from '../../pure/trigger-words.ts';
import { capitalise } from '../../pure/wording.ts';
import { type YamlNode, entriesOf, field, itemsOf, textOf } from '../../pure/yaml-tree.ts';
import { locationOf } from '../location.ts';
import type { Names } from '../names.ts';
import { mapStepWords, nameablesIn } from '../triggers/map-words.ts';
import { type Explanation, type Suggestion, covers, explainName } from './assistant.ts';
import { type WrittenStep, stepsAssistant } from './steps.ts';
import { MARK, schemaAssistant } from './yaml.ts';

function fieldsIn(file: SourceFile, { game }: Mod): readonly Field[] {
  return fieldsUnder(rootOf(file), schemasFor(game)[isCampaignText(file.path) ? 'campaign' : 'map']);
}

function stepIn(node: YamlNode, kind: StepKind, mod: Mod): WrittenStep[] {
  const head = entriesOf(node.kind === 'map' ? node : undefined).find(({ key }) => !BESIDE_STEP_ID.includes(key.text));
  const at = head?.key ?? node;
  if (at.kind !== 'scalar') return [];
  const types = vocabularyOf(mod)[kind].get(at.text)?.types ?? [];
  const given = head?.value.kind === 'scalar' ? [head.value] : itemsOf(head?.value);
  const args = given.flatMap((scalar, index) => (scalar.kind === 'scalar' ? { type: types[index] ?? '', scalar } : []));
  return [{ kind, id: at.text, at, node, args }];
}

function explainArgument(argument: WrittenStep['args'][number], own: Nameable, names: Names): Explanation | undefined {
  const { text, start, end } = argument.scalar;
  const [type, span] = [mapParameterType(argument.type), { start, end }];
  const id = parameterFrom(text, type, own);
  const part = type.among && own[type.among.list].find((other) => other.id === id);
  if (type.among && part) {
    const place = placeOf(part, 'name');
    const definition = place && locationOf({ file: place.file, span: place.at });
    return { span, title: `${capitalise(type.among.noun)} ${part.name}`, body: `Its id is ${part.id}.`, definition };
  }
  const word = wordFor(type, text);
  if (word) return { span, title: capitalise(word.label) };
  if (type.otherwise === 'text' && text.startsWith('$'))
    return explainName({ kind: 'string', name: text.slice(1), span }, names);
  return type.refers && explainName({ kind: type.refers, name: text, span }, names);
}

const ACTIONS = [...ACTION_TYPES.values()];

/** A line of a cutscene starts with a verb, on which its other keys depend. */
function keysOfLine(line: YamlNode): string[] {
  const keys = entriesOf(line.kind === 'map' ? line : undefined).map(({ key }) => key.text);
  const action = keys.map((key) => ACTIONS.find(({ verb }) => verb === key)).find(Boolean);
  return action?.record.keys() ?? ACTIONS.map(({ verb }) => verb);
}

/** For a value that names something in the file, or beside it. */
function valuesFor({ key, parent }: Field, path: string, { snapshot }: Mod): string[] | undefined {
  const list = parent && labelOf(parent);
  if (list === 'maps' && key?.text === 'map')
    return snapshot.maps
      .filter((file) => isTextMap(file.path) && isWithin(folderOf(path), file.path))
      .map((file) => file.path.slice(folderOf(path).length + 1));
  if (list !== 'script' || !ACTIONS.some(({ actorKeys }) => actorKeys.includes(key?.text ?? ''))) return undefined;
  const cast = itemsOf(parent?.parent?.node).flatMap(
    (line) => textOf(field(line, 'enter') ?? field(line, 'place')) ?? [],
  );
  return [...new Set(cast)].filter((name) => name !== MARK);
}

const keysAndValues = schemaAssistant({
  fieldsIn,
  namesIn: (file, mod) =>
    fieldsIn(file, mod).flatMap(({ node, schema: { 'x-refers': kind } }) =>
      kind && node.kind === 'scalar' && node.text !== '' ? { kind, name: node.text, span: node } : [],
    ),
  // Only an export writes "stored".
  offersKey: (at, key) => key !== 'stored' && (labelOf(at) !== 'script' || keysOfLine(at.node).includes(key)),
  valuesFor: (at, path, mod) => valuesFor(at, path, mod)?.map((label): Suggestion => ({ label, type: 'constant' })),
});

export const mapsAssistant = stepsAssistant((file, names) => {
  const own = nameablesIn(file, names.mod);
  const steps = fieldsIn(file, names.mod).flatMap(({ node, schema: { 'x-steps': kind } }) =>
    kind ? itemsOf(node).flatMap((item) => stepIn(item, kind, names.mod)) : [],
  );
  return {
    steps,
    words: mapStepWords(names, own),
    hasFormulas: false,
    explain(offset) {
      const argument = steps.flatMap(({ args }) => args).find(({ scalar }) => covers(scalar, offset));
      return argument && explainArgument(argument, own, names);
    },
  };
}, keysAndValues);
