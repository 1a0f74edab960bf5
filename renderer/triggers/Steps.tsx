import { GripVertical, Plus } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, use } from 'react';
import type { YamlOperation, YamlPath } from '../../app/edit/yaml/operation.ts';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import { type Pick as Choice, showPicker } from '../commands/CommandPalette.tsx';
import { RemoveButton } from '../form/Field.tsx';
import { type FormState, useForm } from '../form/context.ts';
import { nodeAt, pathKey, startsWith } from '../form/tree.ts';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { type MenuItem, showMenu } from '../ui/Menu.tsx';
import { Sentence, WrittenStep } from './Sentence.tsx';
import { focusStep, moveStep, startDragging, useStepTarget } from './moving.ts';
import { IsMapContext, type StepList, fitsTerm, idOf, isOff, keywordsOf, listsIn, termOf, useWords } from './steps.ts';

const A_KIND = { condition: 'a condition', action: 'an action' };
const KEY_NAMES = new Map(Object.entries({ ArrowUp: '↑', ArrowDown: '↓', ArrowRight: '→', ArrowLeft: '←' }));

interface StepProps {
  list: StepList;
  index: number;
  /** The step that holds the list, if it is of the same kind. */
  holder?: YamlPath;
}

/** The ways in which a step can be moved from where it is. */
function useMoves({ list, index, holder }: StepProps): MenuItem[] {
  const form = useForm();
  const words = useWords();
  const path = [...list.path, index];
  const siblings = itemsOf(nodeAt(form.root, ...list.path));
  const above = listsIn(termOf(words, list.kind, siblings[index - 1]), path.with(-1, index - 1)).find(
    ({ kind }) => kind === list.kind,
  );
  const places: [string, string, YamlPath | false | undefined][] = [
    ['Move Up', '↑', index > 0 && path.with(-1, index - 1)],
    ['Move Down', '↓', index < siblings.length - 1 && path.with(-1, index + 2)],
    ['Move Into the Step Above', '→', above && [...above.path, itemsOf(nodeAt(form.root, ...above.path)).length]],
    ['Move Out', '←', holder?.with(-1, Number(holder.at(-1)) + 1)],
  ];
  const remove = async (): Promise<void> => {
    await form.edit({ type: 'remove', path });
    focusStep(siblings.length > 1 ? path.with(-1, Math.max(index - 1, 0)) : list.path, '.grip, .add');
  };
  return [
    ...places.flatMap(([title, keys, to]) => (to ? { title, keys, run: () => moveStep(form, path, to) } : [])),
    { title: 'Remove', keys: 'Delete', run: remove },
  ];
}

/** Only a map can keep a step that is switched off. */
function switchOf({ root, edit }: FormState, path: YamlPath): MenuItem {
  const step = nodeAt(root, ...path);
  const enabled = [...path, 'enabled'];
  if (isOff(nodeAt(step, 'enabled'))) return { title: 'Switch On', run: () => edit({ type: 'remove', path: enabled }) };
  const operation: YamlOperation =
    step?.kind === 'scalar'
      ? { type: 'set', path, value: { [step.text]: [], enabled: false } }
      : { type: 'set', path: enabled, value: false };
  return { title: 'Switch Off', run: () => edit(operation) };
}

function Step(props: StepProps): ReactNode {
  const { list, index } = props;
  const form = useForm();
  const { root, findingsAt } = form;
  const isInMap = use(IsMapContext);
  const path = [...list.path, index];
  const node = nodeAt(root, ...path);
  const term = termOf(useWords(), list.kind, node);
  const label = idOf(node).replaceAll('_', ' ') || 'step';
  const lists = listsIn(term, path);
  const moves = [...useMoves(props), ...(isInMap ? [switchOf(form, path)] : [])];
  const isSwitchedOff = isInMap && isOff(nodeAt(node, 'enabled'));
  const target = useStepTarget(list.kind, path, lists.length === 0);
  const isInner = (at: YamlPath): boolean =>
    lists.some((inner) => at.length > inner.path.length && startsWith(at, inner.path));
  const findings = findingsAt(path, true, (at) => !isInner(at));
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = moves.find(({ keys }) => keys === (KEY_NAMES.get(event.key) ?? event.key));
    if (!move) return;
    event.preventDefault();
    void move.run();
  };
  return (
    <li data-path={pathKey(path)}>
      <div className="step item" data-severity={findings[0]?.severity} data-off={isSwitchedOff} {...target}>
        <IconButton
          className="grip"
          icon={GripVertical}
          label={`Move ${label}`}
          title="Drag, or press the arrow keys"
          aria-haspopup="menu"
          draggable
          onDragStart={(event) => startDragging(event, list.kind, path)}
          onKeyDown={onKeyDown}
          onClick={({ currentTarget }) => showMenu(currentTarget, moves)}
        />
        {term && (!isInMap || fitsTerm(node, term)) ? (
          <Sentence term={term} path={path} />
        ) : (
          <WrittenStep step={node} />
        )}
        {isSwitchedOff && (
          <Button variant="quiet" onClick={switchOf(form, path).run}>
            Switch on
          </Button>
        )}
        <RemoveButton path={path} label={label} />
      </div>
      <FindingNotices findings={findings} />
      {lists.map((inner) => (
        <Steps key={inner.title} {...inner} holder={inner.kind === list.kind ? path : undefined} />
      ))}
    </li>
  );
}

export function Steps({ holder, ...list }: StepList & Pick<StepProps, 'holder'>): ReactNode {
  const { title, kind, path } = list;
  const { root, edit } = useForm();
  const words = useWords();
  const steps = itemsOf(nodeAt(root, ...path));
  const end = [...path, steps.length];
  const target = useStepTarget(kind, end, false);
  const picks = (): Choice[] =>
    words.terms[kind].map((term) => ({
      name: term.summary,
      detail: term.id,
      keywords: keywordsOf(words, term),
      run: async () => {
        await edit({ type: 'insert', path: end, yaml: term.example });
        focusStep(end, '.sentence :is(input, select, textarea)');
      },
    }));
  return (
    <div className="steps" role="group" aria-label={title || 'Conditions'} data-path={pathKey(path)}>
      <span className="steps-title">{title}</span>
      <ul>
        {steps.map((_, index) => (
          <Step key={index} list={list} index={index} holder={holder} />
        ))}
        <li {...target}>
          <Button
            className="add"
            variant="quiet"
            icon={Plus}
            onClick={() => showPicker(`Add ${A_KIND[kind]}`, picks())}
          >
            Add {A_KIND[kind]}
          </Button>
        </li>
      </ul>
    </div>
  );
}
