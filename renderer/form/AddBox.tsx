import type { ReactNode } from 'react';
import type { YamlOperation, YamlPath } from '../../app/edit/yaml/operation.ts';
import { useTypedField } from '../typing/use-typed-field.ts';
import { Combobox, type Option } from '../ui/Combobox.tsx';
import { useForm } from './context.ts';
import { pathKey } from './tree.ts';

interface AddBoxProps {
  /** Of the list or table. */
  path: YamlPath;
  label: string;
  options: readonly Option[];
  /** Undefined if there is nothing to add. */
  operationFor: (text: string) => YamlOperation | undefined;
  /** After a choice or Enter, as opposed to leaving the field. */
  onPicked?: (text: string) => void;
}

/** An empty field that adds what is picked or typed in it. */
export function AddBox({ path, label, options, operationFor, onPicked }: AddBoxProps): ReactNode {
  const { file } = useForm();
  const { typed, type, finish, handlers } = useTypedField(`${file} ${pathKey(path)} new`, label, (text) => {
    const operation = text.trim() === '' ? undefined : operationFor(text);
    return operation && { type: 'editYaml', path: file, operation };
  });
  const pick = async (text: string): Promise<void> => {
    type(text);
    await finish();
    onPicked?.(text);
  };
  return (
    <div className="row add-box" onBlur={handlers.onBlur} onKeyDown={(event) => event.key === 'Escape' && type('')}>
      <Combobox
        label={`Add to ${label}`}
        placeholder="Add…"
        value={typed?.state === 'applying' ? '' : (typed?.text ?? '')}
        options={options}
        onChange={type}
        onPick={pick}
      />
    </div>
  );
}
