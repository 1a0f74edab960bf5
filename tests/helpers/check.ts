import { expect, it } from 'vitest';
import { checkMod } from '../../app/check/check.ts';
import { loadBaseGame } from '../../app/mod/base/load.ts';
import { emptyHost, makeMod, open } from './mods.ts';

const host = emptyHost();

async function checked(files, options = {}) {
  const mod = open(typeof files === 'string' ? files : makeMod(files), options);
  return checkMod(mod, await loadBaseGame(mod.game, { host, ...options }));
}

export const check = async (files, options) => (await checked(files, options)).findings;

/** What scaffolds and renames are planned on. */
export const authoring = async (files, options) => (await checked(files, options)).context;

export const gameplay = (text) => ({ 'config/gameplay/a.yaml': text });
export const strings = (text, language = 'en-GB') => ({ [`config/strings/${language}.yaml`]: `${language}: ${text}` });
export const script = (text, name = 'a') => ({ [`lua/${name}.lua`]: text });

/** One line a finding: "severity line:column message | hint". */
export const summary = ({ severity, line, column, message, hint }) =>
  `${severity} ${line}:${column} ${message} | ${hint}`;

/**
 * Tests one rule. Each failing example must give just the findings that match its patterns, in order,
 * and each passing example none.
 */
export function examples(rule, { fails, passes }) {
  const findingsOf = async (files) => {
    const findings = await check(files);
    expect(
      findings.filter((finding) => ['check-failed', 'yaml-syntax'].includes(finding.rule) && finding.rule !== rule),
    ).toEqual([]);
    return findings.filter((finding) => finding.rule === rule).map(summary);
  };
  for (const [name, [files, ...patterns]] of Object.entries(fails)) {
    it(`${rule} finds ${name}`, async () =>
      expect(await findingsOf(files)).toEqual(patterns.map((pattern) => expect.stringMatching(pattern))));
  }
  for (const [name, files] of Object.entries(passes)) {
    it(`${rule} accepts ${name}`, async () => expect(await findingsOf(files)).toEqual([]));
  }
}
