import type { Mod } from '../../mod/mod.ts';
import { MAIN_LANGUAGE, translationsOf } from '../../mod/strings.ts';
import { mayBeLocation } from '../../mod/symbols/usages.ts';
import { HOLDERS_OF_UNIT } from '../../mod/triggers/expression.ts';
import { type Argument, type Block, type Step, allSteps, blocksOf, isStep } from '../../mod/triggers/model.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { compileTriggers, convertedScriptOf } from '../../mod/triggers/script.ts';
import { quantitiesIn, settingOf, spelt, variableUsesOf } from '../../mod/triggers/variables.ts';
import { quote } from '../../pure/wording.ts';
import { nearest } from '../../support/suggest.ts';
import { didYouMean } from '../fixes.ts';
import type { ModRule } from '../rule.ts';
import { falsePlaceholdersIn } from '../triggers/placeholders.ts';

/** Whether the name stands in a part of the triggers that could not be read, and that may be the one to set it. */
function mayBeSetUnseen(mod: Mod, name: string): boolean {
  const rulebook = rulebookOf(mod);
  const faulty = new Set(rulebook.findings.flatMap(({ file, severity }) => (severity === 'error' ? file : [])));
  return mod.snapshot.triggers
    .filter(({ path }) => faulty.has(path))
    .some((file) => {
      const words = file.attempt('', file.decoded).value?.text.match(/\w+/g);
      const seen = variableUsesOf(rulebook).filter((use) => use.file === file && use.name === name);
      return !words || words.filter((word) => word === name).length > seen.length;
    });
}

export const unsetVariable: ModRule = {
  id: 'unset-variable',
  summary: "A trigger's variable that is read, and never set.",
  *check({ mod }) {
    const rulebook = rulebookOf(mod);
    const uses = variableUsesOf(rulebook);
    const known = uses.filter(({ isSet }) => isSet);
    for (const use of uses.filter((other) => !settingOf(rulebook)(other) && !mayBeSetUnseen(mod, other.name))) {
      const sameName = known.find(({ name }) => name === use.name);
      const guess = sameName ? spelt(sameName) : nearest(spelt(use), known.map(spelt));
      yield {
        file: use.file,
        at: use.span,
        severity: use.isInText ? 'warning' : 'error',
        message: `No trigger sets the variable ${quote(spelt(use))}, so ${use.isInText ? 'players see its name in braces' : 'it is always 0'}.`,
        hint: didYouMean(guess, 'Set it with "set" or "increase", or write a number.'),
      };
    }
  },
};

export const triggerNoUnit: ModRule = {
  id: 'trigger-no-unit',
  summary: 'A step that is about "this" unit, outside any loop over units.',
  *check({ mod }) {
    const { triggers, groups } = rulebookOf(mod);
    const outsideLoops = (block: Block | undefined): Step[] =>
      block?.steps.flatMap((step) => [
        step,
        ...(step.term?.givesUnit ? [] : Object.values(step.blocks).flatMap(outsideLoops)),
      ]) ?? [];
    const isOwnLocation = ({ value }: Argument): boolean =>
      value?.is === 'word' && value.unlessLocation !== undefined && mayBeLocation(mod, value.unlessLocation);
    const needsUnit = (step: Step, seen = new Set<string>()): boolean => {
      const called = isStep(step, 'call')
        ? groups.find(({ id }) => id === step.args[0]?.scalar.text && !seen.has(id))
        : undefined;
      if (called) return outsideLoops(called.do).some((inner) => needsUnit(inner, seen.add(called.id)));
      return step.args.some(
        (argument) =>
          (argument.value?.is === 'word' && argument.value.word.needsUnit && !isOwnLocation(argument)) ||
          quantitiesIn(argument, step).some(({ holder }) => HOLDERS_OF_UNIT.includes(holder)),
      );
    };
    for (const { file, at } of triggers
      .flatMap(blocksOf)
      .flatMap(outsideLoops)
      .filter((step) => needsUnit(step)))
      yield {
        file,
        at,
        severity: 'error',
        message: 'This step is about one unit, and there is none here.',
        hint: 'Put it under the "do" of for_each_unit or for_each_lost_unit.',
      };
  },
};

export const triggerAnyPlayer: ModRule = {
  id: 'trigger-any-player',
  summary: 'A step on the gold of "any" player, which the game\'s script does for no player in particular.',
  *check({ mod }) {
    for (const { id, file, args } of allSteps(rulebookOf(mod)).filter((step) =>
      isStep(step, 'check_funds', 'modify_gold', 'transfer_gold'),
    ))
      if (args[0]?.value?.is === 'word' && args[0].value.word.word === 'any')
        yield {
          file,
          at: args[0].scalar,
          severity: 'warning',
          message: `The game's ${id} works on one player, even if it is given "any".`,
          hint: 'Name a player, or use "current" inside for_each_player.',
        };
  },
};

export const triggerText: ModRule = {
  id: 'trigger-text',
  summary:
    "A trigger's message with braces that are not filled in, a key that the mod's strings lack, or translations that cannot be shown.",
  *check({ mod, brokenFiles }) {
    for (const { file, scalar: at, value } of allSteps(rulebookOf(mod)).flatMap(({ args }) => args)) {
      if (value?.is !== 'text') continue;
      for (const { written, meant } of falsePlaceholdersIn(value, rulebookOf(mod)))
        yield {
          file: value.from.file,
          at: value.from.scalar,
          severity: 'warning',
          message: `${quote(written)} is not filled in, so players see it as it is typed.`,
          hint: didYouMean(meant, 'Put a variable or a formula in braces, such as {player.score} or {5 - turn}.'),
        };
      if (value.key === undefined && /^[a-z]+(_[a-z\d]+)+$/.test(at.text) && !brokenFiles.strings.mention(at.text))
        yield {
          file,
          at,
          severity: 'warning',
          message: `The mod has no ${MAIN_LANGUAGE} string ${quote(at.text)}, so players see this key.`,
          hint: 'Add it to the string table, or write the text here.',
        };
      if (translationsOf(mod).some(({ key, language }) => key === value.key && language !== MAIN_LANGUAGE))
        yield {
          file,
          at,
          severity: 'info',
          message: `All players see the ${MAIN_LANGUAGE} text of ${quote(at.text)}.`,
          hint: "A script can read neither the string table nor the player's language, so the text is put in when the mod is packed.",
        };
    }
  },
};

export const triggersConverted: ModRule = {
  id: 'triggers-converted',
  summary: 'Triggers that differ from the script that they were converted to, which is packed in their place.',
  *check({ mod }) {
    const [converted, [first]] = [convertedScriptOf(mod), rulebookOf(mod).triggers];
    const text = converted?.attempt('', converted.decoded).value?.text.replaceAll('\r\n', '\n');
    if (!converted || !first || text === compileTriggers(mod)?.file.decoded().text) return;
    yield {
      file: first.file,
      severity: 'warning',
      message: `${converted.path} is packed in place of the triggers, and differs from them.`,
      hint: 'Convert them again to replace the script, or delete whichever of the two you no longer work on.',
    };
  },
};
