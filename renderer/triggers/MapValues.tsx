import { Pencil, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { looseSpelling } from '../../app/pure/trigger-words.ts';
import { capitalise, quote } from '../../app/pure/wording.ts';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import { call } from '../api/client.ts';
import type { TextDocument } from '../documents/text-document.ts';
import { RemoveButton } from '../form/Field.tsx';
import { useText } from '../form/ScalarField.tsx';
import { type FormState, useForm } from '../form/context.ts';
import { nodeAt, pathKey, textAt } from '../form/tree.ts';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { prompt } from '../ui/Dialog.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import { asYaml, isOff } from './steps.ts';

const LISTS = {
  flags: { noun: 'flag', hint: 'A flag is on or off, such as Gate open.' },
  counters: { noun: 'counter', hint: 'A counter holds a number, such as Score.' },
};
type ValueList = keyof typeof LISTS;

export function isValueList(list: string | undefined): list is ValueList {
  return list !== undefined && Object.hasOwn(LISTS, list);
}

/** Steps go by the name, so it must not be another's, nor read as an id. */
export async function addValue({ root, edit }: FormState, list: ValueList, name: string): Promise<void> {
  const items = itemsOf(nodeAt(root, list));
  if (/^[-+]?\d*$/.test(name)) throw new Error('Give it a name that is more than a number.');
  if (items.some((item) => looseSpelling(textAt(item, 'name') ?? '') === looseSpelling(name)))
    throw new Error(`There is a ${LISTS[list].noun} called ${quote(name)} already. Choose another name.`);
  await edit({ type: 'insert', path: [list, items.length], yaml: `{ name: ${asYaml(name)} }` });
}

interface ValuesProps {
  document: TextDocument;
  list: ValueList;
}

function Value({ document, list, index }: ValuesProps & { index: number }): ReactNode {
  const { mod } = useWorkspace();
  const path = [list, index];
  const { root, edit } = useForm();
  const name = textAt(root, ...path, 'name') || '(no name)';
  const start = { path: [...path, 'value'], node: nodeAt(root, ...path, 'value') };
  const [text, write] = useText(start, true);
  const label = `${name} at the start`;
  const rename = (): Promise<unknown> =>
    prompt({
      ...{ title: `Rename ${name}`, label: 'Name', action: 'Rename', initial: textAt(root, ...path, 'name') },
      hint: "This map's triggers follow.",
      run: (typed) =>
        document.rewrite((whole) =>
          call('renameMapValue', { mod, path: document.path, text: whole, list, index, name: typed }),
        ),
    });
  return (
    <li className="item row" data-path={pathKey(path)}>
      {name}
      {list === 'counters' ? (
        <input
          aria-label={label}
          title={label}
          placeholder="0"
          value={text}
          onChange={({ target }) => write(target.value)}
        />
      ) : (
        <select
          aria-label={label}
          title={label}
          value={text === '' || isOff(start.node) ? 'off' : 'on'}
          onChange={({ target }) =>
            void edit(
              target.value === 'on'
                ? { type: 'set', path: start.path, value: true }
                : { type: 'remove', path: start.path },
            )
          }
        >
          <option>off</option>
          <option>on</option>
        </select>
      )}
      <IconButton icon={Pencil} label={`Rename ${name}…`} onClick={rename} />
      <RemoveButton path={path} label={`the ${LISTS[list].noun} ${name}`} />
    </li>
  );
}

function Values({ document, list }: ValuesProps): ReactNode {
  const form = useForm();
  const { noun, hint } = LISTS[list];
  const add = (): Promise<unknown> =>
    prompt({ title: `New ${noun}`, label: 'Name', action: 'Add', hint, run: (name) => addValue(form, list, name) });
  return (
    <div className="steps" role="group" aria-label={capitalise(list)} data-path={pathKey([list])}>
      <span className="steps-title">{capitalise(list)}</span>
      <div>
        <ul className="values sentence">
          {itemsOf(nodeAt(form.root, list)).map((_, index) => (
            <Value key={index} {...{ document, list, index }} />
          ))}
          <li className="row">
            <Button className="add" variant="quiet" icon={Plus} onClick={add}>
              Add a {noun}
            </Button>
          </li>
        </ul>
        <FindingNotices findings={form.findingsAt([list], true, (at) => at.length > 1)} />
      </div>
    </div>
  );
}

/** A map's flags and counters, with the values that they start with. */
export function MapValues({ document }: { document: TextDocument }): ReactNode {
  return (
    <section className="trigger-card" aria-label="Flags and counters">
      <h2>
        Flags and counters <span className="muted">as the match starts</span>
      </h2>
      <Values document={document} list="flags" />
      <Values document={document} list="counters" />
    </section>
  );
}
