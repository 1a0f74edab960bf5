// A map's conditions and actions, which are written as those of `triggers/*.yaml` are.
import { child, intNode, mapNode, stringNode } from '../../../formats/config/node.ts';
import { BESIDE_STEP_ID } from '../../../pure/trigger-words.ts';
import { countOf, listOf, quote } from '../../../pure/wording.ts';
import { type YamlNode, entriesOf, field, textOf } from '../../../pure/yaml-tree.ts';
import { parameterType, wordFor } from '../../triggers/parameter-types.ts';
import { TRIGGER_PARAMETER, exampleOf } from '../../triggers/read.ts';
import { PLAIN_VOCABULARY, type StepKind } from '../../triggers/vocabulary.ts';
import type { MapStep, Parameter } from '../model.ts';
import { mapParameterType, namedBy, parameterFrom, textFor } from '../parameters.ts';
import { rememberPlace } from '../text/places.ts';
import { type Printed, inBraces, inBrackets, printEntries, printText } from '../text/print.ts';
import type { TextContext, TextReader } from '../text/reader.ts';
import { readStoredKeys } from '../text/stored-keys.ts';
import { RecordType, listOfType, printedStored } from './record.ts';
import { FLAG, INTEGER, type ShortType, TEXT, type ValueType, shortListOf, wholeNumberIn } from './value-types.ts';

export const ONLY_IN_TRIGGERS =
  'A map holds only what the game can do by itself. Put this trigger in the folder triggers.';

/** Without a type to go by: a number in quotes is a text. */
const PARAMETER: ShortType<Parameter> = {
  decode(node, decoding) {
    const [text, number] = [child(node, 'str'), child(node, 'int')];
    return (text && TEXT.decode(text, decoding, 0)) ?? (number && INTEGER.decode(number, decoding, 0)) ?? '';
  },
  encode: (value) => mapNode([typeof value === 'number' ? ['int', intNode(value)] : ['str', stringNode(value)]]),
  read: (node, reader) =>
    (node.kind === 'scalar' && node.style === 'plain' ? wholeNumberIn(node.text) : undefined) ??
    TEXT.read(node, reader, 0),
  print: (value) => (typeof value === 'number' ? String(value) : printText(value)),
};
const PARAMETERS = shortListOf(PARAMETER, '[current, 100]');

const STEP = new RecordType<MapStep>({
  noun: 'a step',
  example: '- modify_gold: [current, add, 100]',
  fields: { id: { type: TEXT }, parameters: { type: PARAMETERS }, enabled: { type: FLAG, isLater: true } },
  defaults: () => ({ id: '', parameters: [], enabled: true }),
});

/** Those of a game whose steps we do not know may have other parameters than we expect. */
function typesFor(
  kind: StepKind,
  id: string,
  count: number,
  { typesOf, format }: TextContext,
): readonly string[] | undefined {
  const types = typesOf(kind, id, count);
  return format.hasKnownSteps || types?.length === count ? types : undefined;
}

function readParameter(node: YamlNode, typeName: string, reader: TextReader): Parameter | undefined {
  const type = mapParameterType(typeName);
  if (!type.form) return PARAMETER.read(node, reader, 0);
  const text = TEXT.read(node, reader, 0);
  if (text === undefined) return undefined;
  const { among, words, noun } = type;
  const needsUnit = wordFor(parameterType(typeName), text)?.needsUnit && namedBy(text, type, reader.names).length === 0;
  // In quotes, digits are a name if anything has it.
  const [byName, ...alike] = node.kind === 'scalar' && node.style !== 'plain' ? namedBy(text, type, reader.names) : [];
  if (byName !== undefined && alike.length === 0) return byName;
  const parameter = needsUnit ? undefined : parameterFrom(text, type, reader.names);
  if (parameter !== undefined) return parameter;

  const offered = words.map(({ word }) => word);
  const ids = namedBy(text, type, reader.names).map(String);
  if (needsUnit) reader.refuse(node, `${quote(text)} means nothing in a map.`, ONLY_IN_TRIGGERS);
  else if (ids.length > 1)
    reader.refuse(
      node,
      `${countOf(ids.length, among?.noun ?? '')} are called ${quote(text)}.`,
      `Give them different names, or write the id: ${listOf(ids, { last: 'or' })}.`,
    );
  else if (among)
    reader.refuseWord(
      node,
      `There is no ${among.noun} ${quote(text)}.`,
      [...reader.names[among.list].map(({ name }) => name), ...offered],
      among.list === 'campaignFlags' && reader.names.campaignFlags.length === 0
        ? 'Write its number.'
        : reader.names[among.list].length > 0
          ? `There is ${listOf(
              reader.names[among.list].map(({ name }) => quote(name)),
              { most: 8 },
            )}. Add it to those, or correct the name.`
          : `Add it under "${among.list}", or correct the name.`,
    );
  else if (offered.length > 0) reader.refuseValue(node, noun, `Write ${listOf(offered, { last: 'or' })}.`);
  else
    reader.refuseValue(node, noun, 'Write one such as 100. Variables and formulas work only in the folder triggers.');
  return undefined;
}

function readParameters(
  kind: StepKind,
  id: string,
  at: YamlNode,
  given: YamlNode | undefined,
  reader: TextReader,
): Parameter[] | undefined {
  const stored = field(given, 'stored');
  if (stored) return PARAMETERS.read(stored, reader, 0);
  const nodes = given?.kind === 'list' ? given.items : given ? [given] : [];
  const types = typesFor(kind, id, nodes.length, reader);
  if (types && types.length !== nodes.length) {
    const nouns = types.map((type) => mapParameterType(type).noun).join('; ');
    const example = exampleOf({ id, kind, types: [...types], origin: 'game', sentence: '', branches: [] });
    reader.refuse(
      at,
      `${quote(id)} takes ${types.length > 0 ? `${countOf(types.length, 'parameter')} (${nouns})` : 'no parameters'}, and has ${nodes.length}.`,
      `For example: - ${example}`,
      { rule: TRIGGER_PARAMETER },
    );
    return undefined;
  }
  const parameters = nodes.map((node, index) => readParameter(node, types?.[index] ?? '', reader));
  return parameters.every((parameter) => parameter !== undefined) ? parameters : undefined;
}

function readStep(kind: StepKind, node: YamlNode, reader: TextReader): MapStep | undefined {
  const head = entriesOf(node.kind === 'map' ? node : undefined).find(({ key }) => !BESIDE_STEP_ID.includes(key.text));
  const at = head?.key ?? node;
  const id = textOf(at);
  if (id === undefined) {
    reader.refuseValue(node, kind === 'action' ? 'an action' : 'a condition', `Write it as in ${STEP.shape.example}.`);
    return undefined;
  }
  const given = field(node, id);
  if (!field(given, 'stored') && isOurOwn(kind, id, reader)) {
    reader.refuse(at, `${quote(id)} is Groovebench's own ${kind}, which a map cannot hold.`, ONLY_IN_TRIGGERS);
    return undefined;
  }
  if (node.kind === 'map') reader.refuseOtherKeys(node, [id, ...BESIDE_STEP_ID], `the step ${quote(id)}`);
  const parameters = readParameters(kind, id, at, given, reader);
  const switched = field(node, 'enabled');
  const enabled = (switched && FLAG.read(switched, reader, 0)) ?? true;
  const stored = readStoredKeys(field(node, 'stored'), reader);
  return parameters && rememberPlace({ id, parameters, enabled, ...(stored && { stored }) }, reader.file, node);
}

function isOurOwn(kind: StepKind, id: string, { typesOf }: TextContext): boolean {
  return PLAIN_VOCABULARY[kind].get(id)?.origin === 'groovebench' && !typesOf(kind, id, 0);
}

/** Each as it is written in a step's brackets. Undefined if they are not what the step takes. */
function parameterWords(kind: StepKind, { id, parameters }: MapStep, context: TextContext): string[] | undefined {
  const types = typesFor(kind, id, parameters.length, context);
  if ((types && types.length !== parameters.length) || isOurOwn(kind, id, context)) return undefined;
  const words = parameters.map((parameter, index) => {
    const type = mapParameterType(types?.[index] ?? '');
    if (!type.form) return PARAMETER.print(parameter, context, 0);
    const text = textFor(parameter, type, context.names);
    if (text === undefined || wordFor(parameterType(types?.[index] ?? ''), text)?.needsUnit) return undefined;
    return type.form === 'number' && wholeNumberIn(text) !== undefined ? text : printText(text);
  });
  return words.every((word) => word !== undefined) ? words : undefined;
}

/** A campaign's flag is written as its number, with its name in a comment. */
function remarkOn(kind: StepKind, { id, parameters }: MapStep, context: TextContext): string {
  const parameter = parameters[context.typesOf(kind, id, parameters.length)?.indexOf('campaign_flag') ?? -1];
  const name = context.names.campaignFlags.find((flag) => flag.id === parameter)?.name;
  return name ? ` # ${printText(name)}` : '';
}

function printStep(kind: StepKind, step: MapStep, context: TextContext): Printed {
  const words = parameterWords(kind, step, context);
  const more = [...(step.enabled ? [] : [['enabled', 'false'] as [string, string]]), ...printedStored(step)];
  if (words?.length === 0 && more.length === 0) return printText(step.id);
  const parameters = words ? inBrackets(words) : inBraces([['stored', PARAMETERS.print(step.parameters, context, 0)]]);
  return printEntries([[step.id, parameters + remarkOn(kind, step, context)], ...more]);
}

function stepType(kind: StepKind): ValueType<MapStep> {
  return {
    decode: (node, decoding, index) => STEP.decode(node, decoding, index),
    encode: (step, format) => STEP.encode(step, format, 0),
    read: (node, reader) => readStep(kind, node, reader),
    print: (step, context) => printStep(kind, step, context),
  };
}

/** A game that cannot switch a step off is not given it. */
function stepsOf(kind: StepKind): ValueType<MapStep[]> {
  const list = listOfType(stepType(kind));
  return {
    ...list,
    encode: (steps, format) =>
      list.encode(
        steps.filter(({ enabled }) => enabled || format.hasLaterFields),
        format,
        0,
      ),
  };
}

export const STEP_FIELDS = {
  when: { type: stepsOf('condition'), key: 'conditions' },
  do: { type: stepsOf('action'), key: 'actions' },
};
