import type { Chunk, Node, Statement } from 'luaparse';
import { FormatError } from '../../formats/format-error.ts';
import { parseLua, spanOf } from '../../formats/lua/parse.ts';
import { LineIndex } from '../../pure/line-index.ts';
import { isRecord } from '../../support/json.ts';

/** A place in a script that tells when it runs. */
export interface Probe {
  line: number;
  /** The start of a function, which is no statement of its own. */
  isEntry: boolean;
}

export interface ProbedScript {
  /** A chunk that takes the table of hits and gives the script as a function. Its lines are the original's. */
  text?: string;
  probes: Probe[];
  firstId: number;
  /** First and last lines, outer loops first. An open loop is one without a count. */
  loops: { first: number; last: number; isOpen: boolean }[];
  /** What it writes out, which hints at the situations that it tells apart. */
  strings: string[];
  numbers: number[];
}

const HITS = '__reached';

function* nodesIn(value: unknown): Generator<Node> {
  const waiting = [value];
  for (const next of waiting) {
    if (isRecord(next) && typeof next.type === 'string') yield next as unknown as Node;
    if (typeof next === 'object' && next !== null) for (const part of Object.values(next)) waiting.push(part);
  }
}

function parsed(source: string): Chunk | undefined {
  try {
    return parseLua(source);
  } catch (error) {
    // Lua itself will say what is wrong with it.
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** Puts a probe before each statement. That costs far less than a line hook. Probes are numbered from `firstId`. */
export function withProbes(
  source: string,
  firstId: number,
  isProbed: (line: number) => boolean = () => true,
): ProbedScript {
  const script: ProbedScript = { probes: [], firstId, loops: [], strings: [], numbers: [] };
  const chunk = parsed(source);
  if (!chunk) return script;

  const lines = new LineIndex(source);
  const lineAt = (offset: number): number => lines.position(offset).line;
  const places: (Probe & { offset: number })[] = [];
  for (const node of nodesIn(chunk)) {
    const { start, end } = spanOf(node);
    if (node.type !== 'Chunk' && !isProbed(lineAt(start))) continue;
    // A label must stay last in its block for `goto` to pass a local, so nothing goes between two of them.
    const statements = 'body' in node ? node.body.filter(({ type }: Statement) => type !== 'LabelStatement') : [];
    for (const { start: offset } of statements.map(spanOf))
      if (isProbed(lineAt(offset))) places.push({ offset, line: lineAt(offset), isEntry: false });
    if (node.type === 'FunctionDeclaration' && node.body.length === 0)
      places.push({ offset: end - 'end'.length, line: lineAt(start), isEntry: true });
    else if (node.type === 'StringLiteral') script.strings.push(node.raw.slice(1, -1));
    else if (node.type === 'NumericLiteral') script.numbers.push(node.value);
    else if (/^(While|Repeat|For)/.test(node.type))
      script.loops.push({ first: lineAt(start), last: lineAt(end), isOpen: !node.type.startsWith('For') });
  }

  places.sort((a, b) => a.offset - b.offset);
  const pieces = places.map(({ offset }, index) => {
    const id = firstId + index;
    return `${source.slice(places[index - 1]?.offset ?? 0, offset)} ${HITS}[${id}]=true;${HITS}.last=${id};`;
  });
  const body = pieces.join('') + source.slice(places.at(-1)?.offset ?? 0);
  return { ...script, probes: places, text: `local ${HITS} = ...; return function(...) ${body}\nend` };
}
