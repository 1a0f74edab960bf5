import type { MapFormat } from '../../../games/map-format.ts';
import type { Span } from '../../../pure/line-index.ts';
import { listOf, quote } from '../../../pure/wording.ts';
import { type YamlMap, type YamlNode, entriesOf } from '../../../pure/yaml-tree.ts';
import { bestGuess } from '../../../support/suggest.ts';
import type { Finding, Problem } from '../../finding.ts';
import type { SourceFile } from '../../source-file.ts';
import { keyMeant, respelling } from '../../triggers/ignored-keys.ts';
import type { StepKind } from '../../triggers/vocabulary.ts';
import type { Cutscene, Numbered } from '../model.ts';

export const INVALID_MAP = 'invalid-map';

/** What a map's steps can name. */
export interface Nameable {
  locations: readonly Numbered[];
  flags: readonly Numbered[];
  counters: readonly Numbered[];
  campaignFlags: readonly Numbered[];
  cutscenes: readonly Pick<Cutscene, 'id' | 'name'>[];
}

export const NOTHING_NAMEABLE: Nameable = { locations: [], flags: [], counters: [], campaignFlags: [], cutscenes: [] };

/** The types of a step's parameters, if they are known. There may be several versions of a step. */
export type StepTypes = (kind: StepKind, id: string, count: number) => readonly string[] | undefined;

/** What both writing and reading a text need to know. */
export interface TextContext {
  format: MapFormat;
  names: Nameable;
  typesOf: StepTypes;
}

/** Reads one file, and goes on past each mistake. */
export class TextReader implements TextContext {
  readonly findings: Finding[] = [];
  names = NOTHING_NAMEABLE;

  constructor(
    readonly file: SourceFile,
    readonly format: MapFormat,
    public typesOf: StepTypes,
  ) {}

  refuse(at: Span & { alias?: Span }, message: string, hint: string, more?: Partial<Problem>): void {
    this.findings.push(
      this.file.finding(at.alias ?? at, { rule: INVALID_MAP, severity: 'error', message, hint, ...more }),
    );
  }

  /** As in "Map #2". */
  warnOfCutText(node: YamlNode): void {
    const after = this.file.decoded().text.slice(node.end, node.end + 3);
    if (node.kind !== 'scalar' || node.style !== 'plain' || !/^ #\d/.test(after)) return;
    this.refuse(
      node,
      `The text ends at ${quote(node.text)}: YAML takes the rest of the line for a comment.`,
      'Put the whole text in double quotes.',
      { severity: 'warning' },
    );
  }

  /** `noun` finishes "It must be…". */
  refuseValue(node: YamlNode, noun: string, hint: string): void {
    this.refuse(node, `${node.kind === 'scalar' ? quote(node.text) : 'This'} is not ${noun}.`, hint);
  }

  /** For a word that is none of those that it may be. */
  refuseWord(node: YamlNode, message: string, words: readonly string[], otherwise: string): void {
    const text = node.kind === 'scalar' ? node.text : '';
    const guess = respelling(text, words) ?? bestGuess(text, words);
    this.refuse(node, message, guess === undefined ? otherwise : `Did you mean ${quote(guess)}?`);
  }

  /** A key that is not read would change the map in silence, and so would one that is given twice. */
  refuseOtherKeys(node: YamlMap, known: readonly string[], noun: string): void {
    for (const { key, value } of entriesOf(node).filter((entry) => !known.includes(entry.key.text))) {
      if (node.flow && value.kind === 'null' && !key.text.includes(':')) {
        const hint =
          'Put a text with a comma in double quotes, and a position in brackets. Write 1000 and 0.5 without one.';
        this.refuse(key, `A comma ends a value, so ${quote(key.text)} is left over.`, hint);
        continue;
      }
      const meant = /^\w+:\S/.test(key.text) ? key.text.replace(':', ': ') : keyMeant(key.text, known);
      const edits =
        meant === undefined || node.entries.has(meant) ? [] : [{ start: key.start, end: key.end, text: meant }];
      this.refuse(
        key,
        `${quote(key.text)} is no part of ${noun}.`,
        meant === undefined
          ? `It takes ${listOf(known.filter((other) => other !== 'stored'))}.`
          : `Did you mean ${quote(meant)}?`,
        meant === undefined || edits.length === 0
          ? {}
          : { fix: { title: `Change to ${quote(meant)}`, certain: respelling(key.text, known) === meant, edits } },
      );
    }
    this.refuseRepeatedKeys(node);
  }

  refuseRepeatedKeys({ shadowed, entries }: YamlMap): void {
    for (const { key } of shadowed)
      this.refuse(
        entries.get(key.text)?.key ?? key,
        `${quote(key.text)} is given twice, first on line ${this.file.lines().position(key.start).line}.`,
        'Keep one of them.',
      );
  }
}
