import { FormatError } from '../../formats/format-error.ts';
import type { Span } from '../../pure/line-index.ts';
import { countOf, listOf, quote } from '../../pure/wording.ts';
import { type YamlNode, entriesOf, field, itemsOf, textOf } from '../../pure/yaml-tree.ts';
import { memoized } from '../../support/memo.ts';
import { nearest } from '../../support/suggest.ts';
import type { Finding, Problem } from '../finding.ts';
import type { Mod } from '../mod.ts';
import type { SourceFile } from '../source-file.ts';
import { rootOf, yamlOf } from '../yaml-file.ts';
import { type IgnoredKey, KEYS, ignoredKeysIn, repeatedKeysIn, respelling } from './ignored-keys.ts';
import type { Argument, Block, Group, Path, Rulebook, Step, Trigger } from './model.ts';
import { SEATS, parameterType, sampleOf } from './parameter-types.ts';
import { readValue } from './values.ts';
import { type StepKind, type Term, needsTiles, vocabularyOf } from './vocabulary.ts';

export const INVALID_TRIGGER = 'invalid-trigger';
export const TRIGGER_PARAMETER = 'trigger-parameter';
export const RECURRING = ['repeat', 'once', 'oncePerPlayer', 'start_of_match', 'end_of_match'];

/** Lua's own parser gives up on blocks that are nested far deeper. */
const DEEPEST = 20;
export const BRANCH_KEYS = ['do', 'then', 'else'];
export const TRIGGER_ID = /^[\p{L}\p{N}_][\p{L}\p{N}_ -]*$/u;
const SWITCHES = new Map(Object.entries({ yes: 'true', on: 'true', no: 'false', off: 'false' }));
const A_KIND = { condition: 'a condition', action: 'an action' };

/** The YAML of a step that is right as it stands, without its dash. */
export function exampleOf(term: Term): string {
  const { id, types, holdsConditions } = term;
  const samples = types
    .map((type) => sampleOf(parameterType(needsTiles(term, type) ? 'location_real' : type)) || type)
    .map((text) => (/^[\w.]+$/.test(text) ? text : JSON.stringify(text)));
  return types.length === 0 && !holdsConditions ? id : `${id}: [${samples.join(', ')}]`;
}

/** Reads one file, and goes on past each mistake. */
class Reader {
  readonly findings: Finding[];

  constructor(
    private readonly mod: Mod,
    private readonly file: SourceFile,
  ) {
    this.findings = [...yamlOf(file).findings];
    const root = rootOf(file);
    if (root && root.kind !== 'map' && root.kind !== 'null')
      this.refuse(root, 'The file has no "triggers:".', 'Start it with that line, and list the triggers below.');
    const version = field(root, 'version');
    if (version && textOf(version) !== '1')
      this.refuse(
        version,
        'The file is for a later version of Groovebench.',
        'Update Groovebench, or write "version: 1".',
      );
    const ignored = yamlOf(file).value?.ignored;
    if (ignored)
      this.refuse(
        ignored,
        'Reading stops at the "---" or "..." above, so this would be left out.',
        'Remove that line, and list all triggers under one "triggers:".',
      );
    this.refuseIgnoredKeys(root, KEYS.file);
  }

  triggers(): Trigger[] {
    return this.entries('triggers').map((entry) => {
      const { node, path } = entry;
      const players = field(node, 'players');
      const seats = players && textOf(players) !== 'all' ? this.listed(players, 'players') : undefined;
      return {
        ...entry,
        recurring: this.oneOf(field(node, 'recurring'), RECURRING) ?? 'repeat',
        players: seats?.map((seat) => SEATS.indexOf(this.oneOf(seat, SEATS) ?? '') + 1),
        isEnabled: this.oneOf(field(node, 'enabled'), ['true', 'false']) !== 'false',
        when: this.block('condition', node, path, 'when'),
        else: this.block('action', node, path, 'else'),
      };
    });
  }

  entries(section: 'triggers' | 'groups'): Group[] {
    return this.listed(field(rootOf(this.file), section), section).flatMap((node, index) => {
      const at = field(node, 'id');
      const id = textOf(at) ?? '';
      if (!TRIGGER_ID.test(id))
        this.refuse(
          at ?? node,
          at ? `${quote(id)} will not do as an id.` : 'This has no id.',
          'Give it one of letters, digits and underscores, as in "- id: payday".',
        );
      this.refuseIgnoredKeys(node, KEYS[section]);
      const path = [section, index];
      return node.kind === 'map'
        ? { id, file: this.file, at: at ?? node, node, path, do: this.block('action', node, path, 'do') }
        : [];
    });
  }

  private block(kind: StepKind, owner: YamlNode, outer: Path, key: string): Block {
    const path = [...outer, key];
    const isTooDeep = path.length > 2 * DEEPEST;
    if (isTooDeep) this.refuse(owner, `Steps are nested more than ${DEEPEST} deep.`, 'Move the inner ones to a group.');
    const nodes = isTooDeep ? [] : this.listed(field(owner, key), key);
    return { kind, path, steps: nodes.map((node, index) => this.step(kind, node, [...path, index])) };
  }

  private step(kind: StepKind, node: YamlNode, path: Path): Step {
    const entries = entriesOf(node);
    const head = entries.find(({ key }) => !BRANCH_KEYS.includes(key.text.toLowerCase())) ?? entries[0];
    const at = head?.key ?? node;
    const id = textOf(at) ?? '';
    const term = vocabularyOf(this.mod)[kind].get(id);
    const step: Step = { id, term, file: this.file, at, node, path, args: [], blocks: {} };
    if (!term) {
      this.unknown(kind, step);
      return step;
    }
    for (const { key } of entries.filter((entry) => entry !== head && !term.branches.includes(entry.key.text)))
      this.refuse(
        key,
        `${quote(key.text)} is no part of ${quote(id)}.`,
        term.branches.length > 0
          ? `It takes ${listOf(term.branches)}. Start any other step with "- ".`
          : 'Start each step with "- ".',
        this.respell(key, field(node, key.text.toLowerCase()) ? undefined : respelling(key.text, term.branches)),
      );
    this.refuseKeys(repeatedKeysIn(node));
    if (term.holdsConditions) step.blocks[id] = this.block('condition', node, path, id);
    else step.args = this.args(term, step, field(node, id));
    for (const key of term.branches) step.blocks[key] = this.block('action', node, path, key);
    return step;
  }

  private unknown(kind: StepKind, { id, at }: Step): void {
    const vocabulary = vocabularyOf(this.mod);
    const other = kind === 'action' ? 'condition' : 'action';
    const respelt = respelling(id, vocabulary[kind].keys());
    const guess = respelt ?? nearest(id, [...vocabulary[kind].keys()]);
    if (id === '')
      this.refuse(
        at,
        `This is not ${A_KIND[kind]}.`,
        'Write its name, and then any parameters: "- modify_gold: [current, add, 100]".',
      );
    else if (vocabulary[other].has(id))
      this.refuse(
        at,
        `${quote(id)} is ${A_KIND[other]}, and ${A_KIND[kind]} belongs here.`,
        other === 'action' ? 'Move it under "do".' : 'Move it under "when", or into an "if".',
      );
    else
      this.refuse(
        at,
        `There is no ${kind} ${quote(id)}.`,
        guess === undefined
          ? `Correct the name, or declare the mod's own with "groovebench add ${kind}".`
          : `Did you mean ${quote(guess)}?`,
        this.respell(at, respelt),
      );
  }

  private args(term: Term, { id, at, path }: Step, given: YamlNode | undefined): Argument[] {
    const nodes = given?.kind === 'list' ? given.items : given ? [given] : [];
    const { types } = term;
    if (nodes.length !== types.length) {
      const wanted =
        types.length === 0
          ? 'no parameters'
          : `${countOf(types.length, 'parameter')} (${types.map((type) => parameterType(type).noun).join('; ')})`;
      const hasComma = nodes.length > types.length && nodes.slice(1).some((node) => /^\d{3}$/.test(textOf(node) ?? ''));
      this.refuse(
        at,
        `${quote(id)} takes ${wanted}, and has ${nodes.length}.`,
        `For example: - ${exampleOf(term)}${hasComma ? '. A comma starts the next parameter, so write 1000, not 1,000.' : ''}`,
        { rule: TRIGGER_PARAMETER },
      );
    }
    return nodes.slice(0, types.length).map((node, index) => {
      const { start, end } = node;
      const scalar =
        node.kind === 'scalar' ? node : ({ kind: 'scalar', text: '', style: 'plain', start, end } as const);
      const type = types[index] ?? '';
      const argument: Argument = {
        type,
        file: this.file,
        scalar,
        path: node === given ? [...path, id] : [...path, id, index],
      };
      try {
        if (node.kind === 'list' || node.kind === 'map')
          throw new FormatError(
            `This is not ${parameterType(type).noun}.`,
            'Put a text with brackets, braces or a colon in quotes.',
          );
        return { ...argument, value: readValue(type, argument, this.mod) };
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        // With a parameter too few or too many, the others may only be out of place.
        if (nodes.length === types.length) this.refuse(node, error.message, error.hint, { rule: TRIGGER_PARAMETER });
        return argument;
      }
    });
  }

  private listed(node: YamlNode | undefined, key: string): readonly YamlNode[] {
    if (node && node.kind !== 'list')
      this.refuse(node, `${quote(key)} must be a list.`, 'Put each item on a line of its own below it, after "- ".');
    return itemsOf(node);
  }

  private oneOf(node: YamlNode | undefined, words: readonly string[]): string | undefined {
    const text = textOf(node) ?? '';
    if (words.includes(text)) return text;
    const hint = `Write ${listOf(words, { last: 'or' })}.`;
    const meant = respelling(text, words) ?? words.find((word) => word === SWITCHES.get(text.toLowerCase()));
    if (node) this.refuse(node, `${quote(text)} will not do here.`, hint, this.respell(node, meant));
    return undefined;
  }

  private refuseIgnoredKeys(node: YamlNode | undefined, known: readonly string[]): void {
    if (node) this.refuseKeys(ignoredKeysIn(node, known, vocabularyOf(this.mod), this.file.decoded().text));
  }

  private refuseKeys(ignored: readonly IgnoredKey[]): void {
    for (const { key, message, hint, respelt } of ignored) this.refuse(key, message, hint, this.respell(key, respelt));
  }

  private respell({ start, end, alias }: YamlNode, text: string | undefined): Partial<Problem> {
    if (text === undefined || alias) return {};
    return { fix: { title: `Change to ${quote(text)}`, certain: true, edits: [{ start, end, text }] } };
  }

  private refuse(span: Span, message: string, hint: string, more?: Partial<Problem>): void {
    this.findings.push(this.file.finding(span, { rule: INVALID_TRIGGER, severity: 'error', message, hint, ...more }));
  }
}

function duplicatesIn(entries: readonly Group[]): Finding[] {
  return entries.flatMap((entry) => {
    const first = entries.find(({ id }) => id === entry.id);
    const message = `${first?.file.path ?? ''} has a ${'when' in entry ? 'trigger' : 'group'} ${quote(entry.id)} already.`;
    const problem = {
      rule: INVALID_TRIGGER,
      severity: 'error',
      message,
      hint: 'Give one of them another id.',
    } as const;
    return first === entry || entry.id === '' ? [] : entry.file.finding(entry.at, problem);
  });
}

export function readRulebook(mod: Mod, files: readonly SourceFile[]): Rulebook {
  const readers = files.map((file) => new Reader(mod, file));
  const triggers = readers.flatMap((reader) => reader.triggers());
  const groups = readers.flatMap((reader) => reader.entries('groups'));
  return {
    triggers,
    groups,
    findings: [...readers.flatMap(({ findings }) => findings), ...duplicatesIn(triggers), ...duplicatesIn(groups)],
  };
}

export const rulebookOf = memoized((mod: Mod): Rulebook => readRulebook(mod, mod.snapshot.triggers));
