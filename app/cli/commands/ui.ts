import { modFragment } from '../../../main/address.ts';
import { serve } from '../../../main/serve.ts';
import { requireModFolder } from '../../mod/find-mods.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf, interrupted } from '../context.ts';
import { print } from '../terminal.ts';

export interface UiOptions extends GlobalOptions {
  port?: number;
  open: boolean;
}

export async function ui(target: string | undefined, options: UiOptions): Promise<ExitCode> {
  const folder = target && requireModFolder(target);
  const host = await serve(environmentOf(options), options.port);
  const url = host.url + modFragment(folder);
  const stopped = interrupted();
  print(url);
  process.stderr.write('Groovebench is running at that address. Press Ctrl+C to stop it.\n');
  if (options.open) await openBrowser(url);
  await stopped;
  await host.close();
  return EXIT.success;
}

async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  await open(url).catch(() => process.stderr.write('No browser could be opened, so open the address yourself.\n'));
}
