import { expect, it } from 'vitest';
import { Engine } from '../../main/engine/engine.ts';
import { SAMPLE, copyOf, readFiles, tempFolder } from '../helpers/files.ts';
import { emptyHost } from '../helpers/mods.ts';

it('finishes a pack before it stops, and starts again with other flags', async () => {
  const [host, first, second, folder] = [emptyHost(), tempFolder(), tempFolder(), copyOf(SAMPLE)];
  const engine = new Engine({ host, modsDir: first });
  const send = (name, input) =>
    engine.fetch(new Request(`http://app/api/${name}`, { method: 'POST', body: JSON.stringify(input) }));
  for (const [modsDir, end] of [
    [first, () => engine.restart({ host, modsDir: second })],
    [second, () => engine.stop()],
  ]) {
    const { key: mod } = await (await send('open', { folder })).json();
    const { tick } = await (await send('status', { mod, after: -1 })).json();
    const packing = send('pack', { mod });
    await send('status', { mod, after: tick });
    await end();
    expect(Object.keys(readFiles(modsDir))).toEqual(['Lamplighter/mod.dat', 'Lamplighter/modAssets.dat']);
    expect(await (await packing).json()).toMatchObject({ state: 'installed' });
  }
});
