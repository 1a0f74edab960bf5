import { expect, it } from 'vitest';
import { loadGuide } from '../../app/games/load-guide.ts';
import { wargroove1 } from '../../app/games/wargroove-1/game.ts';
import { SAMPLE } from '../helpers/files.ts';
import { opened } from '../helpers/workbench.ts';

const guide = await loadGuide(wargroove1);
const { modules } = (await wargroove1.baseIndex()).lua;
const entries = [...Object.values(guide.modules), ...Object.values(guide.tables)].flatMap(Object.values);

it('describes every function of the main module in the reference', async () => {
  const items = (await opened(SAMPLE)('reference')).filter(({ group }) => group === 'wargroove/wargroove');
  expect(items.map(({ name }) => name)).toEqual(Object.keys(modules['wargroove/wargroove'].members));
  expect(items.filter(({ description }) => !description)).toEqual([]);
});

it.each(Object.keys(guide.modules))('describes nothing that %s lacks', (module) =>
  expect(Object.keys(modules[module].members)).toEqual(expect.arrayContaining(Object.keys(guide.modules[module]))),
);

it('mentions only functions, fields and parameters that exist', () => {
  const known = new Set([
    ...Object.values(modules).flatMap(({ members }) =>
      Object.entries(members).flatMap(([name, declared]) => [name, ...(declared?.parameters ?? [])]),
    ),
    ...Object.values(guide.tables).flatMap(Object.keys),
  ]);
  const mentioned = entries.flatMap(
    ({ description }) => description.replace(/"[^"]*"/g, '').match(/\b[a-z]+[A-Z]\w*/g) ?? [],
  );
  expect(mentioned).toContain('updateUnit');
  expect(mentioned.filter((name) => !known.has(name))).toEqual([]);
});

it('gives only types that it knows', () => {
  const { tables, meanings, callbacks, parameters, usualNames } = guide;
  const known = [
    'any',
    'value',
    'number',
    'string',
    'boolean',
    'table',
    ...Object.keys({ ...tables, ...meanings, ...callbacks, ...modules }),
  ];
  const results = entries.flatMap(({ type }) => type?.split(', ') ?? []);
  const types = [...results, ...Object.values(parameters), ...usualNames.map(([, type]) => type)];
  expect(types.filter((type) => !known.includes(type.replace(/(\[\])?\??$/, '')))).toEqual([]);
});

it('gives types only to parameters that exist', () => {
  const functions = [
    ...Object.values(modules).map(({ members }) => members),
    ...Object.values(guide.tables),
    guide.callbacks,
  ];
  const known = functions
    .flatMap(Object.entries)
    .flatMap(([name, declared]) => (declared?.parameters ?? []).flatMap((it) => [it, `${name}.${it}`]));
  expect(Object.keys(guide.parameters).filter((name) => !known.includes(name))).toEqual([]);
});
