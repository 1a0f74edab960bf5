import './tools.css';
import type { ReactNode } from 'react';
import type { StringRow } from '../../app/workbench/tables/strings-view.ts';
import { useTypedField } from '../typing/use-typed-field.ts';

/** The sentence as a map maker reads it, with an example for each parameter. */
function Sentence({ text, examples }: { text: string; examples: string[] }): ReactNode {
  return (
    <p className="sentence">
      {text
        .split(/(\{\d+\})/)
        .map((part, index) =>
          index % 2 === 0 ? part : <b key={index}>{examples[Number(part.slice(1, -1))] ?? `${part}?`}</b>,
        )}
    </p>
  );
}

/** Shift+Enter breaks the line. */
export function StringCell({
  row: { key, texts, examples },
  language,
  isExpected,
}: {
  row: StringRow;
  language: string;
  isExpected: boolean;
}): ReactNode {
  const label = `${key} in ${language}`;
  const { typed, type, handlers } = useTypedField(`string ${label}`, label, (text) => ({
    type: 'setString',
    language,
    key,
    text: text || undefined,
  }));
  const text = typed?.text ?? texts[language] ?? '';
  return (
    <td data-missing={isExpected && texts[language] === undefined}>
      <textarea
        rows={1}
        lang={language}
        aria-label={label}
        value={text}
        onChange={({ target }) => type(target.value)}
        {...handlers}
      />
      {examples && text !== '' && <Sentence text={text} examples={examples} />}
    </td>
  );
}
