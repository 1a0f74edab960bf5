import { readLua } from '../../formats/lua/read.ts';
import { LineIndex } from '../../pure/line-index.ts';
import { Outline, type Probe, type Routine } from './outline.ts';

export interface ProbedScript {
  /** A chunk that takes the table of hits and gives the script as a function. Its lines are the original's. */
  text?: string;
  probes: Probe[];
  routines: Routine[];
  lineOf: (probe: Probe) => number;
  /** First and last lines, outer loops first. An open loop is one without a count. */
  loops: { first: number; last: number; isOpen: boolean }[];
  /** What it writes out, which hints at the situations that it tells apart. */
  strings: string[];
  numbers: number[];
}

const HITS = '__reached';

/** Reading from the table of hits counts as a hit too, and gives true. */
function codeOf({ id, kind }: Probe): string {
  return kind === 'operand' ? ` ${HITS}[${id}] and ` : ` ${HITS}[${id}]=true;${HITS}.last=${id};`;
}

/** Puts a probe before each statement. That costs far less than a line hook. Probes are numbered from `firstId`. */
export function withProbes(
  source: string,
  firstId: number,
  isProbed: (line: number) => boolean = () => true,
): ProbedScript {
  const lines = new LineIndex(source);
  const lineAt = (offset: number): number => lines.position(offset).line;
  const lineOf = ({ offset }: Probe): number => lineAt(offset);
  const script: ProbedScript = { probes: [], routines: [], lineOf, loops: [], strings: [], numbers: [] };
  const { body, nodes, error } = readLua(source);
  // Lua itself will say what is wrong with it.
  if (error) return script;

  for (const node of nodes) {
    const { kind, start, end } = node;
    if (!isProbed(lineAt(start))) continue;
    if (node.kind === 'string') script.strings.push(node.value);
    else if (node.kind === 'number') script.numbers.push(node.value);
    else if (kind === 'while' || kind === 'repeat' || kind === 'for')
      script.loops.push({ first: lineAt(start), last: lineAt(end), isOpen: kind !== 'for' });
  }

  const { probes, routines } = new Outline(body, firstId, (offset) => isProbed(lineAt(offset)));
  const inOrder = probes.toSorted((a, b) => a.offset - b.offset);
  const pieces = inOrder.map(
    (probe, index) => source.slice(inOrder[index - 1]?.offset ?? 0, probe.offset) + codeOf(probe),
  );
  const probed = pieces.join('') + source.slice(inOrder.at(-1)?.offset ?? 0);
  return { ...script, probes, routines, text: `local ${HITS} = ...; return function(...) ${probed}\nend` };
}
