import './triggers.css';
import { FileCode, Play, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import type { FormNode } from '../../app/workbench/form.ts';
import { confirmChange } from '../authoring/ChangeDialog.tsx';
import type { TextDocument } from '../documents/text-document.ts';
import { FormContext, useFormState } from '../form/context.ts';
import { nodeAt } from '../form/tree.ts';
import { startEmpty } from '../playtest/NewMatch.tsx';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { Button } from '../ui/Button.tsx';
import { prompt } from '../ui/Dialog.tsx';
import { Pending } from '../ui/Notice.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import type { Tab } from '../workspace/tabs.ts';
import { EntryCard } from './EntryCard.tsx';
import { WordsContext, asYaml } from './steps.ts';
import { useTarget } from './use-target.ts';

export const NEW_TRIGGER = 'when:\n  - start_of_turn\n  - player_turn: [current]\ndo: []';

const SECTIONS = {
  triggers: { noun: 'trigger', rest: NEW_TRIGGER },
  groups: { noun: 'group', rest: 'do: []' },
};

export interface ComposerProps {
  document: TextDocument;
  root: FormNode;
  target: Tab['target'];
}

/** A file of triggers, as sentences. */
export function Composer({ document, root, target }: ComposerProps): ReactNode {
  const workspace = useWorkspace();
  const form = useFormState(document, root);
  const { data: words, error } = useMod('triggerWords', {});
  const scroller = useTarget(document, target, words !== undefined);
  if (!form || !words) return <Pending error={error} />;

  const add = (section: keyof typeof SECTIONS): Promise<unknown> => {
    const { noun, rest } = SECTIONS[section];
    return prompt({
      title: `New ${noun}`,
      label: 'Id',
      action: 'Add',
      hint: 'Letters, digits and underscores, such as sudden_death.',
      run: (id) =>
        form.edit({
          type: 'insert',
          path: [section, itemsOf(nodeAt(root, section)).length],
          yaml: `id: ${asYaml(id)}\n${rest}`,
        }),
    });
  };
  const convert = (): Promise<unknown> =>
    confirmChange(workspace, 'Convert the triggers to a script', 'Convert', { type: 'convertTriggers' });
  return (
    <FormContext value={form}>
      <WordsContext value={words}>
        <div ref={scroller} className="composer grow scroll" data-document={document.path}>
          <div className="row">
            <Button icon={Plus} onClick={() => add('triggers')}>
              New trigger
            </Button>
            <Button icon={Plus} onClick={() => add('groups')}>
              New group of actions
            </Button>
            <span className="grow" />
            <Button variant="quiet" icon={FileCode} onClick={convert}>
              Convert to script
            </Button>
            <Button icon={Play} onClick={() => startEmpty(workspace.playtest, { strongholds: true })}>
              Try in Playtest
            </Button>
          </div>
          <FindingNotices findings={form.findingsAt([], true, (at) => at.length < 2)} />
          {Object.keys(SECTIONS).flatMap((section) =>
            itemsOf(nodeAt(root, section)).map((_, index) => (
              <EntryCard key={`${section} ${index}`} section={section} index={index} />
            )),
          )}
        </div>
      </WordsContext>
    </FormContext>
  );
}
