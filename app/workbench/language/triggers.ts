import { bindRulebook } from '../../mod/symbols/bind-triggers.ts';
import { allSteps, blocksOf } from '../../mod/triggers/model.ts';
import { readRulebook } from '../../mod/triggers/read.ts';
import { stepWords } from '../triggers/words.ts';
import { covers, explainName } from './assistant.ts';
import { stepsAssistant } from './steps.ts';
import { yamlAssistant } from './yaml.ts';

/** For the files in the folder triggers. */
export const triggersAssistant = stepsAssistant((file, names) => {
  const rulebook = readRulebook(names.mod, [file]);
  const blocks = [
    ...[...rulebook.triggers, ...rulebook.groups].flatMap(blocksOf),
    ...allSteps(rulebook).flatMap((step) => Object.values(step.blocks)),
  ];
  return {
    steps: blocks.flatMap((block) => block?.steps.map((step) => ({ ...step, kind: block.kind })) ?? []),
    words: stepWords(names),
    hasFormulas: true,
    explain(offset) {
      const { references, definitions } = bindRulebook(rulebook);
      const named = [...references, ...definitions].find(({ span }) => span && covers(span, offset));
      return named?.span && explainName({ ...named, span: named.span }, names);
    },
  };
}, yamlAssistant);
