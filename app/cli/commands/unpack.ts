import path from 'node:path';
import { PackContents } from '../../inspect/contents.ts';
import { readPackSource } from '../../install/read-pack-source.ts';
import { groupBy } from '../../pure/collections.ts';
import { countOf, quote } from '../../pure/wording.ts';
import { unpackMod } from '../../workflows/unpack-mod.ts';
import { EXIT, type ExitCode } from '../context.ts';
import { displayPath } from '../print-findings.ts';
import { paint, print, printError, printable } from '../terminal.ts';

export async function unpack(target: string, { out }: { out: string }): Promise<ExitCode> {
  const { written, skipped, losses } = await unpackMod(new PackContents(await readPackSource(target)), out);
  for (const name of skipped)
    printError(`${quote(name)} was left out: it is no safe file name, or another asset has it.`);
  for (const [reason, lost] of groupBy(losses, (loss) => loss.reason))
    print(...lost.map(({ what }) => `${paint('yellow', 'Not whole')}: ${printable(what)}`), `  ${printable(reason)}`);
  print(`${paint('green', 'Unpacked')} ${countOf(written, 'file')} into ${displayPath(path.resolve(out))}`);
  return skipped.length > 0 ? EXIT.problem : EXIT.success;
}
