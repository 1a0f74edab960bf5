import { expect, it } from 'vitest';
import { search } from '../../renderer/commands/search.ts';
import { keywordsOf } from '../../renderer/triggers/steps.ts';
import { makeMod } from '../helpers/mods.ts';
import { opened } from '../helpers/workbench.ts';

it.each([
  ['open a mod', 'Open Mod…'],
  ['Open the mods', 'Open Mod…'],
  ['a new mod', 'New Mod…'],
  ['opmo', 'Open Mod…'],
])('finds for %s the command %s', (query, name) => {
  expect(search([{ name: 'New Mod…' }, { name: 'Open Mod…' }], query)[0]?.name).toBe(name);
});

it('finds a condition by what its parameters can be', async () => {
  const words = await opened(makeMod())('triggerWords');
  const picks = words.terms.condition.map((term) => ({
    name: term.summary,
    detail: term.id,
    keywords: keywordsOf(words, term),
  }));
  const firstFor = (query) =>
    search(picks, query)
      .slice(0, 6)
      .map(({ detail }) => detail);
  expect(firstFor('units')).toContain('unit_presence');
  expect(firstFor('village')[0]).toBe('unit_presence · Village (city)');
  expect(firstFor('player has villages')[0]).toBe('unit_presence · Village (city)');
});
