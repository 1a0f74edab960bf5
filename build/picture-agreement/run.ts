// npm run picture-agreement -- MOD...
import path from 'node:path';
import { requireModFolder } from '../../app/mod/find-mods.ts';
import { ModFolder } from '../../app/mod/mod-folder.ts';
import { openMod } from '../../app/mod/open-mod.ts';
import { currentHost } from '../../app/support/host.ts';
import { type Agreement, agreementOf, shareOf } from './count.ts';

function report(name: string, all: readonly Agreement[]): void {
  const percent = (key: keyof Agreement): string => `${(100 * shareOf(all, key)).toFixed(1)}%`;
  console.log(
    `${name}: ${all.length} joined layers; ${percent('withLayers')} with the layers known, ${percent('fromGrid')} from the grid alone`,
  );
}

const all: Agreement[] = [];
for (const target of process.argv.slice(2)) {
  const root = requireModFolder(path.resolve(process.env.INIT_CWD ?? '.', target));
  const own = await agreementOf(openMod(new ModFolder(root), { host: currentHost() }));
  report(path.basename(root), own);
  all.push(...own);
}
report('All', all);
