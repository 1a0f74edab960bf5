// Help with conditions and actions, which no schema describes, wherever they are written.
import { renderText } from '../../edit/yaml/render.ts';
import { SourceFile } from '../../mod/source-file.ts';
import type { StepKind } from '../../mod/triggers/vocabulary.ts';
import type { Span } from '../../pure/line-index.ts';
import { capitalise } from '../../pure/wording.ts';
import type { YamlScalar } from '../../pure/yaml-tree.ts';
import type { Names } from '../names.ts';
import type { OfferedTerm, StepWords } from '../triggers/words.ts';
import { type Assistant, type Completions, type Explanation, covers } from './assistant.ts';
import { MARK, wordAround } from './yaml.ts';

export interface WrittenStep {
  kind: StepKind;
  id: string;
  /** Its id. */
  at: Span;
  node: Span;
  args: { type: string; scalar: YamlScalar }[];
}

/** One text of a file that has steps. */
export interface StepsInFile {
  steps: WrittenStep[];
  words: StepWords;
  /** Then a parameter is completed a word at a time, and otherwise as a whole. */
  hasFormulas: boolean;
  /** For a name that a step uses. */
  explain(offset: number): Explanation | undefined;
}

function termOf({ words }: StepsInFile, kind: StepKind, id: string): OfferedTerm | undefined {
  return words.termsOf(kind).find((term) => term.id === id);
}

/** For where the mark stands, if that is a step's id or one of its parameters. */
function completionsIn(file: StepsInFile, from: number, hasParameters: boolean): Completions | undefined {
  const { steps, words, hasFormulas } = file;
  const step = steps.find(({ id }) => id === MARK);
  if (step)
    return {
      from,
      options: words.termsOf(step.kind).map((term) => ({
        label: term.id,
        type: 'function',
        insert: hasParameters ? undefined : term.example.replace(' []', ''),
        info: capitalise(term.summary),
        isOwn: term.origin === 'mod',
      })),
    };
  const argument = steps.flatMap(({ args }) => args).find(({ scalar }) => scalar.text.includes(MARK));
  if (!argument) return undefined;
  const [type, { start, style }] = [words.typeOf(argument.type), argument.scalar];
  return {
    from: hasFormulas || style === 'block' ? from : start + Number(style !== 'plain'),
    options: type.words.map(({ word, label, detail }) => ({
      label: word,
      type: 'constant',
      insert: style === 'plain' ? renderText(word, 'plain') : undefined,
      detail: label === word ? detail : label.replace(` (${word})`, ''),
      isOwn: type.among && detail !== undefined,
    })),
  };
}

/** `others` helps with the rest of the file. */
export function stepsAssistant(read: (file: SourceFile, names: Names) => StepsInFile, others: Assistant): Assistant {
  return {
    complete(cursor, names) {
      const { from, rest } = wordAround(cursor);
      const marked = read(SourceFile.ofText(cursor.path, cursor.text.slice(0, from) + MARK + rest), names);
      return completionsIn(marked, from, /^ *:/.test(rest)) ?? others.complete(cursor, names);
    },

    explain(cursor, names) {
      const file = read(SourceFile.ofText(cursor.path, cursor.text), names);
      const named = file.explain(cursor.offset);
      if (named) return named;
      const step = file.steps.find(({ at }) => covers(at, cursor.offset));
      const term = step && termOf(file, step.kind, step.id);
      if (!term) return others.explain(cursor, names);
      return {
        span: { start: step.at.start, end: step.at.end },
        title: `${capitalise(term.kind)} ${term.id}`,
        body: capitalise(term.summary),
      };
    },

    signature({ path, text, offset }, names) {
      const before = text.slice(Math.max(offset - 500, 0), offset);
      const [, id, given = ''] = /(\w+): *\[((?:"[^"\n]*"|[^"[\]\n])*(?:"[^"\n]*)?)$/.exec(before) ?? [];
      if (id === undefined) return undefined;
      const file = read(SourceFile.ofText(path, text), names);
      const isCondition = file.steps.some(
        (step) => step.id === id && step.kind === 'condition' && covers(step.node, offset),
      );
      const term = (isCondition ? undefined : termOf(file, 'action', id)) ?? termOf(file, 'condition', id);
      if (!term || term.types.length === 0) return undefined;
      const active = given.replace(/"[^"]*"?/g, '').split(',').length - 1;
      return {
        start: offset - given.length,
        name: id,
        parameters: term.nouns,
        active: active < term.types.length ? active : undefined,
        description: capitalise(term.summary),
      };
    },
  };
}
