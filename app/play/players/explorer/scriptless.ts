import type { Findings } from '../../findings/findings.ts';
import { type Catalogue, holdersOf } from '../../playset/catalogue.ts';

/** A verb without a script is in no menu, and a unit that needs one to die is not played. Gives the mod's such verbs. */
export function reportScriptless(catalogue: Catalogue, findings: Findings): string[] {
  const { config, gameModules, isVerified, rules } = catalogue.playset;
  const scriptless = [...catalogue.verbs.values()].filter((verb) => !catalogue.hasScript(verb));
  return scriptless.flatMap((verb) => {
    const { id, script } = verb;
    const [entry, holders] = [config.verb.get(id), holdersOf(catalogue, verb)];
    const dying = holders.map((holder) =>
      holder.deathVerb === id ? config.unitClass.get(holder.id)?.place : undefined,
    );
    const place = (holders.length > 0 || entry?.isNew ? entry?.place : undefined) ?? dying.find(Boolean);
    if (!place) return [];
    if (holders.length === 0) findings.addVerbWithoutUnit(id, place);
    else if (gameModules.has(script) || (rules === 'built-in' && !isVerified))
      findings.addInconclusive({ message: `the game's lua/${script}.lua`, place });
    else findings.addVerbWithoutScript(verb, place);
    return entry?.place ? id : [];
  });
}
