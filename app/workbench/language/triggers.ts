import { renderText } from '../../edit/yaml/render.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { bindRulebook } from '../../mod/symbols/bind-triggers.ts';
import { type Rulebook, allSteps, blocksOf } from '../../mod/triggers/model.ts';
import { parameterType } from '../../mod/triggers/parameter-types.ts';
import { readRulebook } from '../../mod/triggers/read.ts';
import { vocabularyOf } from '../../mod/triggers/vocabulary.ts';
import { capitalise } from '../../pure/wording.ts';
import type { Names } from '../names.ts';
import { offeredTerm, offeredType } from '../triggers/words.ts';
import { type Assistant, type Cursor, type Suggestion, covers, explainName } from './assistant.ts';
import { MARK, wordAround, yamlAssistant } from './yaml.ts';

function rulebookAt({ path, text }: Cursor, { mod }: Names): Rulebook {
  return readRulebook(mod, [SourceFile.ofText(path, text)]);
}

/** For where the mark stands, if that is a step's id or one of its parameters. */
function suggestionsIn(rulebook: Rulebook, names: Names, hasParameters: boolean): Suggestion[] | undefined {
  const steps = allSteps(rulebook);
  const block = [
    ...[...rulebook.triggers, ...rulebook.groups].flatMap(blocksOf),
    ...steps.flatMap(({ blocks }) => Object.values(blocks)),
  ].find((other) => other?.steps.some(({ id }) => id === MARK));
  if (block)
    return Array.from(vocabularyOf(names.mod)[block.kind].values(), offeredTerm).map((term) => ({
      label: term.id,
      type: 'function',
      insert: hasParameters ? undefined : term.example.replace(' []', ''),
      info: capitalise(term.summary),
      isOwn: term.origin === 'mod',
    }));
  const argument = steps.flatMap(({ args }) => args).find(({ scalar }) => scalar.text.includes(MARK));
  return (
    argument &&
    offeredType(argument.type, names).words.map(({ word, label, detail }) => ({
      label: word,
      type: 'constant',
      insert: argument.scalar.style === 'plain' ? renderText(word, 'plain') : undefined,
      detail: label === word ? detail : label.replace(` (${word})`, ''),
    }))
  );
}

/** The steps of triggers, which no schema describes. The rest of the file is YAML like any other. */
export const triggersAssistant: Assistant = {
  complete(cursor, names) {
    const { from, rest } = wordAround(cursor);
    const marked = rulebookAt({ ...cursor, text: cursor.text.slice(0, from) + MARK + rest }, names);
    const options = suggestionsIn(marked, names, /^ *:/.test(rest));
    return options ? { from, options } : yamlAssistant.complete(cursor, names);
  },

  explain(cursor, names) {
    const rulebook = rulebookAt(cursor, names);
    const { references, definitions } = bindRulebook(rulebook);
    const named = [...references, ...definitions].find(({ span }) => span && covers(span, cursor.offset));
    if (named?.span) return explainName({ ...named, span: named.span }, names);
    const { term, at } = allSteps(rulebook).find((step) => covers(step.at, cursor.offset)) ?? {};
    if (!term || !at) return yamlAssistant.explain(cursor, names);
    return {
      span: { start: at.start, end: at.end },
      title: `${capitalise(term.kind)} ${term.id}`,
      body: capitalise(offeredTerm(term).summary),
    };
  },

  signature({ path, text, offset }, { mod }) {
    const [, id = '', given = ''] =
      /(\w+): *\[((?:"[^"\n]*"|[^"[\]\n])*(?:"[^"\n]*)?)$/.exec(text.slice(Math.max(offset - 500, 0), offset)) ?? [];
    const { condition, action } = vocabularyOf(mod);
    const isCondition = allSteps(readRulebook(mod, [SourceFile.ofText(path, text)])).some(
      ({ term, node }) => term?.id === id && term.kind === 'condition' && covers(node, offset),
    );
    const term = (isCondition ? undefined : action.get(id)) ?? condition.get(id);
    if (!term || term.types.length === 0) return undefined;
    const active = given.replace(/"[^"]*"?/g, '').split(',').length - 1;
    return {
      start: offset - given.length,
      name: id,
      parameters: term.types.map((type) => parameterType(type).noun.replace(/,.*/, '')),
      active: active < term.types.length ? active : undefined,
      description: capitalise(offeredTerm(term).summary),
    };
  },
};
