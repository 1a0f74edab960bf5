import { luaString } from '../../formats/lua/literal.ts';
import { oneLine } from '../../pure/wording.ts';
import type { SourceFile } from '../source-file.ts';
import { type Argument, type Block, type Group, type Rulebook, type Step, type Trigger, isStep } from './model.ts';
import { inOrderOfTrial, isMoment } from './sentence.ts';
import { settingOf } from './variables.ts';

export interface Origin {
  file: string;
  line: number;
}

/** A line of the script, and the line of the trigger that it comes from. */
export interface Line {
  text: string;
  origin?: Origin;
}

interface Source {
  file: SourceFile;
  at: { start: number };
}

const INDENT = '    ';

function originOf({ file, at }: Source, linesDown = 0): Origin {
  return { file: file.path, line: file.lines().position(at.start).line + linesDown };
}

const line = (text: string, source?: Source): Line => ({ text, origin: source && originOf(source) });

function indented(lines: readonly Line[]): Line[] {
  return lines.map((inner) => ({ ...inner, text: inner.text && INDENT + inner.text }));
}

/** Puts text before the first line and after the last. */
function wrapped(before: string, lines: readonly Line[], after: string): Line[] {
  return lines.map((inner, index) => ({
    ...inner,
    text: (index === 0 ? before : '') + inner.text + (index === lines.length - 1 ? after : ''),
  }));
}

/** Turns triggers into calls of what `runtime.lua` defines. */
export class Compiler {
  /** The numbers that the game stores for words, by the names that the script gives them. */
  readonly constants = new Map<string, number>();

  constructor(private readonly rulebook: Rulebook) {}

  lines(): Line[] {
    const { groups, triggers } = this.rulebook;
    return [...groups, ...triggers].flatMap((entry) => [
      line(''),
      line(`-- From ${oneLine(entry.file.path)}`),
      ...('when' in entry ? this.trigger(entry as Trigger) : this.group(entry)),
    ]);
  }

  private group(group: Group): Line[] {
    return [line(`groups[${luaString(group.id)}] = function()`, group), ...this.actions(group.do), line('end')];
  }

  private trigger(trigger: Trigger): Line[] {
    const { id, recurring, players, isEnabled } = trigger;
    const conditions = inOrderOfTrial(trigger);
    const needs = conditions.map((step, index) => wrapped(`need(${index + 1}, `, this.condition(step), ')'));
    const routine = (name: string, body: Line[]): Line[] => [
      line(`${name} = function()`, trigger),
      ...body,
      line('end,'),
    ];
    const otherwise = [
      line(`moments = ${conditions.filter((step) => isMoment(step)).length},`),
      ...routine('otherwise', this.actions(trigger.else)),
    ];
    const fields = [
      line(`id = ${luaString(id)},`),
      line(`recurring = ${luaString(recurring)},`),
      ...(players ? [line(`players = { ${players.join(', ')} },`)] : []),
      ...(isEnabled ? [] : [line('startsOff = true,')]),
      ...routine('when', indented(wrapped('return ', this.joined('and', needs, trigger), ''))),
      ...routine('run', this.actions(trigger.do)),
      ...(trigger.else.steps.length > 0 ? otherwise : []),
    ];
    return [line('addTrigger {', trigger), ...indented(fields), line('}')];
  }

  private joined(operator: 'and' | 'or', parts: readonly Line[][], source: Source): Line[] {
    const [first = [line(String(operator === 'and'), source)], ...others] = parts;
    return [...first, ...indented(others.flatMap((part) => wrapped(`${operator} `, part, '')))];
  }

  private conditionsUnder(step: Step, operator: 'and' | 'or'): Line[] {
    return this.joined(operator, step.blocks[step.id]?.steps.map((inner) => this.condition(inner)) ?? [], step);
  }

  private condition(step: Step): Line[] {
    if (isStep(step, 'any', 'all', 'not')) {
      const lines = this.conditionsUnder(step, step.id === 'all' ? 'and' : 'or');
      return wrapped(step.id === 'not' ? 'not (' : '(', lines, ')');
    }
    if (isStep(step, 'lua')) return [...wrapped('(', this.lua(step), ''), line(')', step)];
    return [line(this.call(step, 'holds'), step)];
  }

  private actions(block: Block | undefined): Line[] {
    return indented(block?.steps.flatMap((step) => this.action(step)) ?? []);
  }

  private action(step: Step): Line[] {
    const { blocks, args } = step;
    if (isStep(step, 'lua')) return [line('runLua(function()', step), ...indented(this.lua(step)), line('end)')];
    if (isStep(step, 'set', 'increase')) {
      const [variable = '', amount = ''] = args.map((argument) => this.argument(argument));
      return [line(`${variable} = ${step.id === 'set' ? amount : `${variable} + ${amount}`}`, step)];
    }
    const call = this.call(step, 'act');
    if (blocks.do) return [line(`${call.slice(0, -1)}, function()`, step), ...this.actions(blocks.do), line('end)')];
    const [then, otherwise] = [this.actions(blocks.then), this.actions(blocks.else)];
    if (!isStep(step, 'if') && then.length + otherwise.length === 0) return [line(call, step)];
    const test = isStep(step, 'if') ? this.conditionsUnder(step, 'and') : [line(call, step)];
    if (then.length === 0) return [...wrapped('if not (', test, ') then'), ...otherwise, line('end')];
    return [
      ...wrapped('if ', test, ' then'),
      ...then,
      ...(otherwise.length > 0 ? [line('else'), ...otherwise] : []),
      line('end'),
    ];
  }

  /** The game runs its own steps and the mod's. Ours are functions of the script. */
  private call({ id, term, args }: Step, runner: 'holds' | 'act'): string {
    const values = args.map((argument) => this.argument(argument));
    if (term?.origin !== 'groovebench') return `${runner}(${[luaString(id), ...values].join(', ')})`;
    return `${id.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())}(${values.join(', ')})`;
  }

  /** A long string keeps its line breaks, which indenting would add to, so its lines are not taken apart. */
  private lua({ args: [code] }: Step): Line[] {
    const { file, scalar } = code ?? {};
    if (!file || !scalar) return [];
    const text = scalar.text.trimEnd().replace(/\r\n?/g, '\n');
    const isBlock = scalar.style === 'block';
    const pieces = /\[=*\[|\\\n/.test(text) ? [text] : text.split('\n');
    return pieces.map((piece, index) => ({
      text: piece,
      origin: originOf({ file, at: scalar }, isBlock ? index + 1 : 0),
    }));
  }

  private argument({ type, value }: Argument): string {
    switch (value?.is) {
      case undefined:
      case 'lua':
        return 'nil';
      case 'name':
        return luaString(value.text);
      case 'location':
        return `locationNamed(${luaString(value.text)})`;
      case 'number':
        return value.expression.lua;
      case 'variable':
        return `${value.variable.holder}.${value.variable.name}`;
      case 'counter':
      case 'flag':
        return `as${value.is === 'flag' ? 'Flag' : 'Counter'}(${value.variable.holder}, ${luaString(value.variable.name)})`;
      case 'text': {
        const isSet = settingOf(this.rulebook);
        const pieces = value.parts.filter(Boolean).map((part) => {
          if (typeof part === 'string') return luaString(part);
          return part.expression.reads.every(isSet) ? part.expression.lua : luaString(part.written);
        });
        return pieces.map((piece) => (/^\d/.test(piece) ? `(${piece})` : piece)).join(' .. ') || '""';
      }
      case 'word': {
        const { word, label, stored } = value.word;
        if (value.unlessLocation !== undefined)
          return `locationNamed(${luaString(value.unlessLocation)}, ${JSON.stringify(stored)})`;
        if (stored === undefined)
          return `seatOf(${word})${word === 'owner' && type.includes('neutral') ? ' or "neutral"' : ''}`;
        if (typeof stored !== 'number') return typeof stored === 'string' ? luaString(stored) : String(stored);
        const name = label.toUpperCase().replaceAll(' ', '_');
        this.constants.set(name, stored);
        return name;
      }
    }
  }
}
