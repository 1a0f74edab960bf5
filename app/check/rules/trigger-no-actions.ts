import {
  type Block,
  type Group,
  type Step,
  type Trigger,
  allSteps,
  blocksOf,
  isStep,
} from '../../mod/triggers/model.ts';
import { rulebookOf } from '../../mod/triggers/read.ts';
import { quote } from '../../pure/wording.ts';
import { entriesOf } from '../../pure/yaml-tree.ts';
import type { ModRule, Report } from '../rule.ts';

const isEmpty = (...blocks: (Block | undefined)[]): boolean => blocks.every((block) => !block?.steps.length);

/** How the lists of actions are written, where none has a step. The composer writes "[]" for one still to be filled. */
function formOf({ node }: Step | Group, keys: readonly string[]): 'absent' | 'blank' | 'brackets' {
  const given = entriesOf(node).filter(({ key }) => keys.includes(key.text));
  return given.length === 0 ? 'absent' : given.some(({ value }) => value.kind === 'list') ? 'brackets' : 'blank';
}

function emptyStep(step: Step, next: Step | undefined): Report[] {
  const { id, file, at, term, blocks } = step;
  const keys = term?.branches ?? [];
  const [key] = keys;
  const form = formOf(step, keys);
  // Paying is an action by itself.
  if (!key || isStep(step, 'pay') || form === 'brackets' || !isEmpty(...keys.map((each) => blocks[each]))) return [];
  const after = next ? ` ${quote(next.id)} is not inside it, and runs regardless.` : '';
  return [
    {
      file,
      at,
      // A step that has just been added is the last, and has no list yet.
      severity: next || form === 'blank' ? 'warning' : 'info',
      message: `This ${quote(id)} has no actions under ${quote(key)}, so it does nothing.${after}`,
      hint: `Give it some. In the file, "${key}:" starts in the same column as ${quote(id)}, and its actions are indented below it.`,
    },
  ];
}

export const triggerNoActions: ModRule = {
  id: 'trigger-no-actions',
  summary: 'A trigger, a group, an "if" or a loop without actions, as when they are not indented far enough.',
  *check({ mod }) {
    const rulebook = rulebookOf(mod);
    const entries = [...rulebook.triggers, ...rulebook.groups];
    // In these, the actions may only stand under a wrong key.
    const faulty = new Set(rulebook.findings.flatMap(({ file, severity }) => (severity === 'error' ? file : [])));
    const isSound = ({ file }: Step | Group): boolean => !faulty.has(file.path);
    for (const entry of entries.filter(isSound))
      if (isEmpty(...actionsOf(entry)) && formOf(entry, ['do', 'else']) !== 'brackets')
        yield {
          file: entry.file,
          at: entry.at,
          severity: 'warning',
          message: `${quote(entry.id)} has no actions under "do", so it does nothing.`,
          hint: 'Give it some. In the file, each is indented below "do:", after "- ".',
        };
    const blocks = [...entries.flatMap(blocksOf), ...allSteps(rulebook).flatMap((step) => Object.values(step.blocks))];
    for (const steps of blocks.map((block) => block?.steps.filter(isSound) ?? []))
      yield* steps.flatMap((step, index) => emptyStep(step, steps[index + 1]));
  },
};

function actionsOf(entry: Trigger | Group): Block[] {
  return blocksOf(entry).filter(({ kind }) => kind === 'action');
}
