import path from 'node:path';
import { PackContents } from '../../inspect/contents.ts';
import { unpack as unpackInto } from '../../inspect/unpack.ts';
import { readPackSource } from '../../install/packed-files.ts';
import { countOf, quote } from '../../support/wording.ts';
import { EXIT, type ExitCode } from '../context.ts';
import { displayPath } from '../print-findings.ts';
import { paint, print, printError } from '../terminal.ts';

export async function unpack(target: string, { out }: { out: string }): Promise<ExitCode> {
  const { written, skipped } = await unpackInto(new PackContents(await readPackSource(target)), out);
  for (const name of skipped)
    printError(`${quote(name)} was left out: it is no safe file name, or another asset has it.`);
  print(`${paint('green', 'Unpacked')} ${countOf(written, 'file')} into ${displayPath(path.resolve(out))}`);
  return skipped.length > 0 ? EXIT.problem : EXIT.success;
}
