import { PackContents } from '../../inspect/contents.ts';
import { readPackSource } from '../../install/read-pack-source.ts';
import { countOf, formatSize, quote } from '../../pure/wording.ts';
import { EXIT, type ExitCode } from '../context.ts';
import { paint, print, printable, table } from '../terminal.ts';

export async function inspect(target: string): Promise<ExitCode> {
  const contents = new PackContents(await readPackSource(target));
  const { record, game, assets, source } = contents;
  if (record) {
    const author = record.author && ` by ${record.author}`;
    print(
      printable(`${record.id}: ${record.name}${author}`),
      `For ${game.title}, version ${printable(record.versionHash)}`,
    );
  } else {
    print(`For ${game.title}`);
  }
  for (const [pack, { length }] of source.files) {
    const rows = assets
      .filter((asset) => asset.pack === pack)
      .map((asset) => {
        const { kind, name, data, metadata } = asset;
        const title = contents.titleOf(asset);
        const size = kind === 'texture' ? ` (${metadata.get('width') ?? '?'}×${metadata.get('height') ?? '?'})` : '';
        return [kind, formatSize(data.length), title === undefined ? name + size : `${name} ${quote(title)}`];
      });
    print('', paint('bold', `${printable(pack)}: ${countOf(rows.length, 'asset')}, ${formatSize(length)}`));
    for (const line of table(rows, [1])) print(`  ${line}`);
  }
  return EXIT.success;
}
