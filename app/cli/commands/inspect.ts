import { GAMES } from '../../games/games.ts';
import { PackContents } from '../../inspect/contents.ts';
import { inventoryOf, outlineOf } from '../../inspect/maps/summary.ts';
import { readPackSource } from '../../install/read-pack-source.ts';
import { contentOf } from '../../mod/maps/binary.ts';
import type { MapOrCampaign } from '../../mod/maps/model.ts';
import { countOf, formatSize, quote } from '../../pure/wording.ts';
import { meansMap } from '../../workflows/compare.ts';
import { openMapPath, requireWhole } from '../../workflows/map-files.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { paint, print, printable, table } from '../terminal.ts';

function printMap(content: MapOrCampaign): void {
  const kind = content.kind === 'map' ? `${content.category} map` : 'campaign';
  print(paint('bold', printable(`${quote(content.name)}: a ${kind} for ${GAMES[content.game].title}`)));
  for (const line of [...outlineOf(content), ...(content.kind === 'map' ? inventoryOf(content) : [])])
    print(printable(line));
}

function printPack(contents: PackContents): void {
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
    const own = assets.filter((asset) => asset.pack === pack);
    const rows = own.map((asset) => {
      const { kind, name, data, metadata } = asset;
      const title = contents.titleOf(asset);
      const size = kind === 'texture' ? ` (${metadata.get('width') ?? '?'}×${metadata.get('height') ?? '?'})` : '';
      return [kind, formatSize(data.length), title === undefined ? name + size : `${name} ${quote(title)}`];
    });
    print('', paint('bold', `${printable(pack)}: ${countOf(rows.length, 'asset')}, ${formatSize(length)}`));
    const lines = table(rows, [1]);
    own.forEach((asset, index) => {
      const outline = contents.fromMap(asset, (file) => outlineOf(contentOf(file))) ?? [];
      print(`  ${lines[index] ?? ''}`, ...outline.map((line) => `      ${printable(line)}`));
    });
  }
}

export async function inspect(target: string, options: GlobalOptions = {}): Promise<ExitCode> {
  if (meansMap(target)) printMap(requireWhole(openMapPath(target, environmentOf(options))));
  else printPack(new PackContents(await readPackSource(target)));
  return EXIT.success;
}
