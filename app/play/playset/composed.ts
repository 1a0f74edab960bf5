import { moduleNameOf } from '../../mod/assets/roles.ts';
import { namedOf } from '../../mod/known-names.ts';
import type { Mod } from '../../mod/mod.ts';
import type { Symbols } from '../../mod/symbols/symbols.ts';
import { type Step, locationsNamedIn } from '../../mod/triggers/model.ts';
import { NAMED_KINDS } from '../../mod/triggers/parameter-types.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { addedScriptOf, convertedScriptOf } from '../../mod/triggers/script.ts';
import { type Naming, inOrderOfTrial, isMoment, sentenceOf, sentencesOf } from '../../mod/triggers/sentence.ts';
import { nameAndId } from '../../pure/names.ts';
import type { SourceLine } from '../../pure/source-line.ts';
import { withSingulars } from './singulars.ts';

/** A trigger of the mod's `triggers/`, as the sandbox tells of it. */
export interface ComposedTrigger {
  id: string;
  place: SourceLine;
  recurring: string;
  players?: number[];
  /** In the order in which they are tried. */
  when: { text: string; isMoment: boolean; place: SourceLine; ids: string[] }[];
  then: string[];
}

export interface Composed {
  /** Before each id, as the game knows the triggers. */
  prefix: string;
  /** The script that runs them. */
  module?: string;
  triggers: ComposedTrigger[];
  /** The locations that they name. */
  locations: string[];
}

function placeOf({ file, at }: Pick<Step, 'file' | 'at'>): SourceLine {
  return { file: file.path, line: file.lines().position(at.start).line };
}

function idsIn({ id, blocks }: Step): string[] {
  return [id, ...(blocks[id]?.steps.flatMap(idsIn) ?? [])];
}

export function composedOf(mod: Mod, symbols: Symbols): Composed {
  const rulebook = rulebookOf(mod);
  const script = convertedScriptOf(mod) ?? addedScriptOf(mod)?.file;
  const naming: Naming = (kind, id) => (NAMED_KINDS.includes(kind) ? nameAndId(namedOf(mod, symbols, kind, id)) : id);
  return {
    prefix: `${mod.id}/`,
    module: script && moduleNameOf(script),
    locations: locationsNamedIn(rulebook),
    triggers: rulebook.triggers.map((trigger) => ({
      id: trigger.id,
      place: placeOf(trigger),
      recurring: trigger.recurring,
      players: trigger.players,
      when: inOrderOfTrial(trigger).map((step) => ({
        text: withSingulars(sentenceOf(step, naming)),
        ids: idsIn(step),
        isMoment: isMoment(step),
        place: placeOf(step),
      })),
      then: [
        ...sentencesOf(trigger.do, naming),
        ...sentencesOf(trigger.else, naming).map((sentence) => `otherwise, ${sentence}`),
      ],
    })),
  };
}
