// Slips in a grid or a legend that YAML would drop in silence, or complain of in its own terms.
import type { Span } from '../../../pure/line-index.ts';
import { quote } from '../../../pure/wording.ts';
import type { Fix } from '../../finding.ts';
import { LARGEST_SIDE } from '../model.ts';
import { marksIn } from './legend.ts';

export interface Slip {
  at: Span;
  message: string;
  hint: string;
  fix?: Fix;
}

const KEY = /^["']?[\w$]+["']? *:(\s|$)/;
const LONGEST_LINE = 4000;

interface Line extends Span {
  indent: string;
  rest: string;
}

/** The lines below "terrain: |", up to the next key. */
function* linesOfGrid(text: string): Generator<Line> {
  const header = /^terrain: *[|>].*\r?\n/m.exec(text);
  const next = /([ \t]*)([^\r\n]*)(?:\r?\n|$)/y;
  next.lastIndex = header ? header.index + header[0].length : text.length;
  for (let count = 0; count < 3 * LARGEST_SIDE && next.lastIndex < text.length; count++) {
    const start = next.lastIndex;
    const [, indent = '', rest = ''] = next.exec(text) ?? [];
    if (KEY.test(rest) || rest.length > LONGEST_LINE || next.lastIndex === 0) return;
    yield { indent, rest: rest.trimEnd(), start, end: start + indent.length };
  }
}

const wordsIn = (line: string): number => line.split(/\s+/).length;

function slipsInGrid(text: string): Slip[] {
  const lines = [...linesOfGrid(text)];
  const first = lines.find(({ rest }) => rest !== '');
  const indent = /^ +/.exec(first?.indent ?? '')?.[0] ?? '  ';
  // A bridge is a "#", so only its shape tells a row from a comment.
  const isRow = ({ rest }: Line): boolean =>
    /^(#|\.{3}$|---$)/.test(rest)
      ? marksIn(rest).length === marksIn(first?.rest ?? '').length && wordsIn(rest) === wordsIn(first?.rest ?? '')
      : /^\S/.test(rest);
  const [, second, ...later] = lines.filter(({ rest }) => /^[^#]/.test(rest) || rest === first?.rest);
  const isFirstOff =
    first &&
    second &&
    /^ +$/.test(second.indent) &&
    second.indent.length < indent.length &&
    later.every((line) => line.indent === second.indent);
  if (isFirstOff) {
    const fix = {
      title: 'Indent the rows alike',
      certain: false,
      edits: [{ start: first.start, end: first.end, text: second.indent }],
    };
    return [
      {
        at: { start: first.start, end: first.end },
        message: 'This row of the map is indented further than the others.',
        hint: 'Start each row with as many spaces.',
        fix,
      },
    ];
  }
  const astray = lines.filter((line) => !line.indent.startsWith(indent) && (isRow(line) || line.indent.includes('\t')));
  const [one] = astray;
  if (!one) return [];
  const edits = astray.map(({ start, end, rest }) => ({ start, end, text: rest === '' ? '' : indent }));
  return [
    {
      at: { start: one.start, end: one.end + one.rest.length },
      message: one.indent.includes('\t')
        ? 'This line is indented with a tab.'
        : 'This row of the map is not indented far enough.',
      hint: `Start each row with ${indent.length === 1 ? 'a space' : `${indent.length} spaces`}.`,
      fix: { title: 'Indent the rows alike', certain: astray.every((line) => line.indent.includes('\t')), edits },
    },
  ];
}

function slipsInLegend(text: string): Slip[] {
  const { 0: legend = '', index } = /^legend:.*(?:\r?\n[ \t].*){0,500}/m.exec(text) ?? { index: 0 };
  return Array.from(
    legend.matchAll(/(?<=^ +|[{,] *)[#*&!|>%@`](?= *: *\w+ *(?:[,}]|$))/gm),
    ({ 0: mark, index: within }) => {
      const at = { start: index + within, end: index + within + 1 };
      const fix = { title: 'Put it in quotes', certain: true, edits: [{ ...at, text: quote(mark) }] };
      return {
        at,
        message: `${mark} has a meaning of its own in YAML.`,
        hint: `Put it in quotes: ${quote(mark)}.`,
        fix,
      };
    },
  );
}

export function typingSlipsIn(text: string): Slip[] {
  return [...slipsInLegend(text), ...slipsInGrid(text)];
}
