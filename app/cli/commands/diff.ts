import { isMapAsset } from '../../inspect/contents.ts';
import { abridged } from '../../inspect/details.ts';
import { quote } from '../../pure/wording.ts';
import { compare, meansMap } from '../../workflows/compare.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { paint, print, printable } from '../terminal.ts';

const MOST_DETAILS = 20;
/** Every part of a map is named, and every map of a campaign. Each list within those is cut by itself. */
const MOST_MAP_DETAILS = [Infinity, MOST_DETAILS, MOST_DETAILS, MOST_DETAILS];

export interface DiffOptions extends GlobalOptions {
  /** Cuts no list short. */
  all?: boolean;
}

const MARKS = { added: ['green', '+'], removed: ['red', '-'], changed: ['yellow', '~'] } as const;

export async function diff(first: string, second: string, options: DiffOptions = {}): Promise<ExitCode> {
  const changes = await compare(first, second, environmentOf(options));
  for (const { change, kind, name, title, details } of changes) {
    const [colour, mark] = MARKS[change];
    const isMap = kind === 'map' || kind === 'campaign' || isMapAsset({ name });
    print(paint(colour, `${mark} ${kind} ${printable(title === undefined ? name : `${name} ${quote(title)}`)}`));
    for (const line of options.all ? details : abridged(details, isMap ? MOST_MAP_DETAILS : [MOST_DETAILS]))
      print(`    ${printable(line)}`);
  }
  const counts = Object.keys(MARKS).map((kind) => `${changes.filter(({ change }) => change === kind).length} ${kind}`);
  if (changes.length === 0) print('No differences.');
  else if (![first, second].some(meansMap)) print(`Assets: ${counts.join(', ')}.`);
  return EXIT.success;
}
