import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { SAMPLE, copyOf } from '../helpers/files.ts';
import { opened } from '../helpers/workbench.ts';

it.each(['mapAnimation: [missing, $1]', 'mapAnimationWater: $1'])('draws a look that has %s', async (written) => {
  const folder = copyOf(SAMPLE);
  for (const name of fs.readdirSync(folder, { recursive: true }).filter((found) => found.endsWith('.yaml'))) {
    const file = path.join(folder, name);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/mapAnimation: (\S+)/g, written));
  }
  const call = opened(folder);
  const { art } = (await call('pieces')).classes.find(({ id }) => id === 'lamplighter');
  expect(art.path).toContain('map_lamplighter');
  const listed = (await call('overview')).entries.find(({ unit }) => unit === 'lamplighter');
  expect(listed.thumbnail).toEqual(art);
});
