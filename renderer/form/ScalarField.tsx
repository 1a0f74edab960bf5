import { ArrowUpRight } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Kind } from '../../app/mod/symbols/kinds.ts';
import type { Choice } from '../../app/workbench/names.ts';
import { ArtButton } from '../art/ArtButton.tsx';
import { Thumbnail } from '../explorer/FileIcon.tsx';
import { idBeside } from '../text.ts';
import { IconButton } from '../ui/Button.tsx';
import { Combobox, type Option } from '../ui/Combobox.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import { type FieldProps, useForm } from './context.ts';
import { allows, textAt } from './tree.ts';

/** The names of a kind, for a picker. */
export function useChoices(kind: Kind | undefined, within?: string): (Choice & Option)[] {
  const { data } = useMod('choices', { kind: kind ?? 'tag', within }, { enabled: kind !== undefined });
  return useMemo(
    () =>
      (kind && data ? data : []).map((choice) => ({
        ...choice,
        detail: !choice.location ? 'base game' : choice.title === undefined ? choice.detail : undefined,
        icon: choice.thumbnail && <Thumbnail of={choice.thumbnail} />,
      })),
    [data, kind],
  );
}

/** A field's text, which shows what is typed at once, while the edit is on its way to the file. */
export function useText(
  { path, node }: Pick<FieldProps, 'path' | 'node'>,
  emptyRemoves: boolean,
): [string, (text: string) => void] {
  const { edit } = useForm();
  const [typed, setTyped] = useState<{ text: string }>();
  const type = (text: string): void => {
    const mine = { text };
    setTyped(mine);
    void edit(text === '' && emptyRemoves ? { type: 'remove', path } : { type: 'set', path, value: text }, {
      isTyping: true,
    }).finally(() => setTyped((latest) => (latest === mine ? undefined : latest)));
  };
  return [typed?.text ?? textAt(node) ?? '', type];
}

function NameField({
  kind,
  field: { path, schema, label },
  text,
  type,
}: {
  kind: Kind;
  field: FieldProps;
  text: string;
  type: (text: string) => void;
}): ReactNode {
  const workspace = useWorkspace();
  const { root } = useForm();
  const withinKey = schema['x-within'];
  const within =
    withinKey && path.map((_, depth) => textAt(root, ...path.slice(0, depth), withinKey)).findLast(Boolean);
  const choices = useChoices(kind, within);
  const { icon, thumbnail, location, detail, title } = choices.find(({ name }) => name === text) ?? {};
  const hasOtherName = title !== undefined && idBeside({ id: text, name: title }) !== undefined;
  const shownAs = hasOtherName ? title : location && kind === 'string' && detail;
  return (
    <div className="column grow">
      <div className="row">
        {thumbnail ? (
          <ArtButton place={thumbnail} label={text}>
            {icon}
          </ArtButton>
        ) : (
          icon
        )}
        <Combobox label={label} value={text} options={choices} onChange={type} />
        {location && schema['x-refers'] && (
          <IconButton icon={ArrowUpRight} label={`Go to ${text}`} onClick={() => workspace.show(location)} />
        )}
      </div>
      {shownAs && (
        <span className="resolved ellipsis" title={shownAs}>
          “{shownAs}”
        </span>
      )}
    </div>
  );
}

export function ScalarField({ emptyRemoves = false, ...field }: FieldProps & { emptyRemoves?: boolean }): ReactNode {
  const { path, schema, label } = field;
  const [text, type] = useText(field, emptyRemoves);
  // In a list, a name that defines, such as a tag, is as often one that exists.
  const kind = schema['x-refers'] ?? (typeof path.at(-1) === 'number' ? schema['x-defines'] : undefined);
  const words = schema.enum ?? schema.examples;
  const common = {
    'aria-label': label,
    value: text,
    spellCheck: false,
    onChange: ({ target }: { target: { value: string } }) => type(target.value),
  };

  if (allows(schema, 'boolean'))
    return <Segmented label={label} options={{ true: 'true', false: 'false' }} value={text} onChange={type} />;
  if (kind) return <NameField kind={kind} field={field} text={text} type={type} />;
  if (words) return <Combobox label={label} value={text} options={words.map((name) => ({ name }))} onChange={type} />;
  if (schema['x-format'] === 'prose' || text.includes('\n')) return <textarea className="grow" rows={1} {...common} />;
  if (allows(schema, 'number') || allows(schema, 'integer'))
    return <input className="number" inputMode="decimal" {...common} />;
  return (
    <>
      {schema['x-format'] === 'colour' && (
        <input
          type="color"
          aria-label={`Pick ${label}`}
          value={/^#[\da-f]{6}/i.exec(text)?.[0] ?? '#000000'}
          onChange={({ target }) => type(target.value + text.slice(7))}
        />
      )}
      <input className="grow" {...common} />
    </>
  );
}
