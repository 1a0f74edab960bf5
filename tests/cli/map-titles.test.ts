import path from 'node:path';
import { expect, it } from 'vitest';
import { groovebench } from '../helpers/cli.ts';
import { tempFolder } from '../helpers/files.ts';
import { smallMap } from '../helpers/media.ts';
import { makeMod } from '../helpers/mods.ts';

const HASHED = 'maps/skirmish/map-0123456789abcdef.map';

function packed(folder) {
  const out = path.join(tempFolder(), 'out');
  expect(groovebench(['pack', folder, '--out', out]).status).toBe(0);
  return out;
}

it('lists and finds a map by its title', () => {
  const folder = makeMod({ [HASHED]: smallMap() });
  const pack = packed(folder);
  expect(groovebench(['inspect', pack]).stdout).toContain(`${HASHED} "Small"`);
  expect(groovebench(['diff', packed(makeMod()), pack]).stdout).toContain(`+ binary ${HASHED} "Small"`);
  expect(groovebench(['play', folder, '--map', ' small!']).status).toBe(0);
  expect(groovebench(['play', folder, '--map', 'large']).stderr).toContain('the mod has "Small"');
});
