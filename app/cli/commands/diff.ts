import { PackContents } from '../../inspect/contents.ts';
import { diffPacks } from '../../inspect/diff.ts';
import { readPackSource } from '../../install/read-pack-source.ts';
import { quote } from '../../pure/wording.ts';
import { EXIT, type ExitCode } from '../context.ts';
import { paint, print, printable } from '../terminal.ts';

const MOST_DETAILS = 20;
const MARKS = { added: ['green', '+'], removed: ['red', '-'], changed: ['yellow', '~'] } as const;

export async function diff(first: string, second: string): Promise<ExitCode> {
  const changes = await diffPacks(
    new PackContents(await readPackSource(first)),
    new PackContents(await readPackSource(second)),
  );
  for (const { change, kind, name, title, details } of changes) {
    const [colour, mark] = MARKS[change];
    print(
      paint(colour, `${mark} ${kind} ${printable(title === undefined ? name : `${name} ${quote(title)}`)}`),
      ...details.slice(0, MOST_DETAILS).map((line) => `    ${printable(line)}`),
    );
    if (details.length > MOST_DETAILS) print(`    and ${details.length - MOST_DETAILS} more`);
  }
  const counts = Object.keys(MARKS).map((kind) => `${changes.filter(({ change }) => change === kind).length} ${kind}`);
  print(changes.length > 0 ? `Assets: ${counts.join(', ')}.` : 'No differences.');
  return EXIT.success;
}
