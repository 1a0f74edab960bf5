import './triggers.css';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { YamlOperation } from '../../app/edit/yaml/operation.ts';
import { triggerTitle } from '../../app/pure/trigger-titles.ts';
import { countOf } from '../../app/pure/wording.ts';
import { entriesOf, itemsOf } from '../../app/pure/yaml-tree.ts';
import type { FormNode } from '../../app/workbench/form.ts';
import type { TextDocument } from '../documents/text-document.ts';
import { FormContext, type FormState, useFormState } from '../form/context.ts';
import { nodeAt, textAt } from '../form/tree.ts';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { Button } from '../ui/Button.tsx';
import { prompt } from '../ui/Dialog.tsx';
import { Pending } from '../ui/Notice.tsx';
import { useMod } from '../workspace/hooks.ts';
import { type ComposerProps, NEW_TRIGGER } from './Composer.tsx';
import { MapTriggerCard } from './EntryCard.tsx';
import { MapValues } from './MapValues.tsx';
import { StandardTriggers } from './StandardTriggers.tsx';
import { focusStep } from './moving.ts';
import { IsMapContext, WordsContext, asYaml } from './steps.ts';
import { pathOfTarget, useTarget } from './use-target.ts';

/** A map with more triggers than this starts with them folded. */
const MOST_UNFOLDED = 6;
const SECTIONS = ['standardTriggers', 'flags', 'counters', 'triggers'];

/** A new key would go to the end of the file, below the section that is not for reading. */
function startSection(document: TextDocument, root: FormNode, key: string): void {
  const stored = entriesOf(root).find((entry) => entry.key === 'stored');
  const { text } = document;
  if (!stored || nodeAt(root, key) || new RegExp(`^${key}:`, 'm').test(text)) return;
  const before = text.slice(0, stored.keySpan.start);
  if (!before.endsWith('\n')) return;
  const start = before.search(/(?<=\n)(#.*\r?\n)*$/);
  const lineBreak = before.endsWith('\r\n') ? '\r\n' : '\n';
  document.applyEdits([{ start, end: start, text: `${key}:${lineBreak}${lineBreak}` }]);
}

/** The places of the same triggers, once one has been moved or removed. */
function placesAfter({ type, path }: YamlOperation, places: number[]): number[] {
  const [section, at] = path;
  if (section !== 'triggers' || typeof at !== 'number' || path.length > 2) return places;
  if (type === 'swap') return places.map((place) => (place === at ? at + 1 : place === at + 1 ? at : place));
  if (type !== 'remove') return places;
  return places.filter((place) => place !== at).map((place) => (place > at ? place - 1 : place));
}

/** The triggers of a text map, as sentences. */
export function MapTriggers({ document, root, target }: ComposerProps): ReactNode {
  const plainForm = useFormState(document, root);
  const { data: words, error } = useMod('mapTriggerWords', { path: document.path });
  const triggers = itemsOf(nodeAt(root, 'triggers'));
  const [unfolded, setUnfolded] = useState(() => (triggers.length > MOST_UNFOLDED ? [] : [...triggers.keys()]));
  const [search, setSearch] = useState('');
  const [shownTarget, setShownTarget] = useState<typeof target>();
  const scroller = useTarget(document, target, words !== undefined);
  if (target !== shownTarget) {
    const [section, index] = pathOfTarget(document, target) ?? [];
    setShownTarget(target);
    if (section === 'triggers' && typeof index === 'number') {
      setUnfolded([...unfolded, index]);
      setSearch('');
    }
  }
  if (!plainForm || !words) return <Pending error={error} />;

  const form: FormState = {
    ...plainForm,
    async edit(operation, options) {
      startSection(document, root, String(operation.path[0]));
      await plainForm.edit(operation, options);
      setUnfolded((places) => placesAfter(operation, places));
    },
  };
  const add = (): Promise<unknown> =>
    prompt({
      title: 'New trigger',
      label: 'Name',
      action: 'Add',
      hint: 'Any text, such as Reinforcements arrive.',
      run: async (id) => {
        const path = ['triggers', triggers.length];
        await form.edit({ type: 'insert', path, yaml: `id: ${asYaml(id)}\n${NEW_TRIGGER}` });
        setUnfolded((places) => [...places, triggers.length]);
        setSearch('');
        focusStep([...path, 'do'], '.add');
      },
    });
  const fold = (index: number): void =>
    setUnfolded(unfolded.includes(index) ? unfolded.filter((other) => other !== index) : [...unfolded, index]);
  const loosely = (text: string): string => text.toLowerCase().replaceAll('_', ' ');
  const shown = triggers.flatMap(({ start, end }, index) =>
    // One that is being changed stays, though it may no longer match.
    unfolded.includes(index) ||
    loosely(`${triggerTitle(textAt(triggers[index], 'id') ?? '')} ${document.text.slice(start, end)}`).includes(
      loosely(search.trim()),
    )
      ? index
      : [],
  );
  return (
    <FormContext value={form}>
      <WordsContext value={words}>
        <IsMapContext value>
          <div ref={scroller} className="composer grow scroll" data-document={document.path}>
            <div className="row">
              <Button icon={Plus} onClick={add}>
                New trigger
              </Button>
              <span className="grow" />
              <span className="muted" role="status">
                {shown.length < triggers.length && `${shown.length} of `}
                {countOf(triggers.length, 'trigger')}
              </span>
              <input
                type="search"
                aria-label="Find triggers"
                placeholder="Find triggers"
                value={search}
                onChange={(event) => {
                  setSearch(event.target.value);
                  setUnfolded([]);
                }}
              />
            </div>
            <FindingNotices
              findings={form.findingsAt([], true, (at) => at.length < 2 && SECTIONS.includes(String(at[0])))}
            />
            <StandardTriggers />
            <MapValues document={document} />
            <div className="trigger-list">
              {shown.map((index) => (
                <MapTriggerCard
                  key={index}
                  index={index}
                  isOpen={unfolded.includes(index)}
                  onFold={() => fold(index)}
                />
              ))}
            </div>
          </div>
        </IsMapContext>
      </WordsContext>
    </FormContext>
  );
}
