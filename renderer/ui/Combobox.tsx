import { useCombobox } from 'downshift';
import fuzzysort from 'fuzzysort';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Named } from '../../app/pure/names.ts';
import { NameAndId } from './NameAndId.tsx';

export interface Option {
  name: string;
  /** What players call it. It is shown first, and `name` beside it. */
  title?: string;
  otherNames?: readonly string[];
  detail?: string;
  icon?: ReactNode;
}

const MOST_OPTIONS = 100;

export function optionFor({ id, name, otherNames }: Named): Option {
  return { name: id, title: name, otherNames };
}

export function matching<Item extends Option>(options: readonly Item[], query: string): Item[] {
  if (query.trim() === '') return options.slice(0, MOST_OPTIONS);
  const found = fuzzysort.go(query, options, {
    keys: ['name', 'title', ({ otherNames }) => otherNames?.join(' ') ?? '', 'detail'],
    limit: MOST_OPTIONS,
  });
  return found
    .toSorted((a, b) => b.score - a.score || options.indexOf(a.obj) - options.indexOf(b.obj))
    .map(({ obj }) => obj);
}

/** Those in the same folder as the present value come first. */
function neighboursFirst(options: readonly Option[], value: string): Option[] {
  const folders = value.split('/').slice(0, -1);
  const shared = ({ name }: Option): number =>
    folders.filter((_, depth) => name.startsWith(`${folders.slice(0, depth + 1).join('/')}/`)).length;
  return options.toSorted((a, b) => shared(b) - shared(a));
}

/** Shows a popup below its anchor, or above where there is no room. */
function placePopup(popup: HTMLElement, { left, top, bottom }: DOMRect): void {
  if (!popup.matches(':popover-open')) popup.showPopover();
  const { offsetWidth: width, offsetHeight: height } = popup;
  popup.style.left = `${Math.max(Math.min(left, innerWidth - width - 6), 0)}px`;
  popup.style.top = `${bottom + height + 6 < innerHeight ? bottom + 2 : Math.max(top - height - 2, 4)}px`;
}

export function OptionContent({ icon, name, title = name, detail }: Option): ReactNode {
  return (
    <>
      {icon}
      <span className="ellipsis">
        <NameAndId named={{ id: name, name: title }} />
      </span>
      <span className="detail ellipsis">{detail}</span>
    </>
  );
}

interface ComboboxProps {
  label: string;
  value: string;
  options: readonly Option[];
  placeholder?: string;
  onChange: (text: string) => unknown;
  /** An option was chosen, or Enter was pressed on other text. */
  onPick?: (text: string) => unknown;
}

/** A text field with suggestions. Any text is allowed. */
export function Combobox({
  label,
  value,
  options,
  placeholder,
  onChange,
  onPick = onChange,
}: ComboboxProps): ReactNode {
  const [isFiltering, setFiltering] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const [isOpen, setOpen] = useState(false);
  const items = !isOpen ? [] : isFiltering ? matching(options, value) : matching(neighboursFirst(options, value), '');
  const { highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items,
    inputValue: value,
    selectedItem: null,
    itemToString: (item) => item?.name ?? '',
    isOpen,
    onIsOpenChange: (changes) => {
      setOpen(changes.isOpen);
      if (!changes.isOpen) setFiltering(false);
    },
    onSelectedItemChange: ({ selectedItem }) => selectedItem && onPick(selectedItem.name),
    // Leaving the field must not choose whatever the pointer happens to be over.
    stateReducer: (_, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? { ...changes, selectedItem: null } : changes,
  });
  const isShown = items.length > 0;
  useLayoutEffect(() => {
    if (!list.current || !input.current) return;
    if (isShown) placePopup(list.current, input.current.getBoundingClientRect());
    else if (list.current.matches(':popover-open')) list.current.hidePopover();
  });
  const inputProps = getInputProps({
    ref: input,
    onChange: ({ currentTarget }) => {
      setFiltering(true);
      onChange(currentTarget.value);
    },
    onKeyDown: ({ key }) => {
      if (key === 'Enter' && !items[highlightedIndex] && value !== '') onPick(value);
    },
  });
  return (
    <>
      <input
        {...inputProps}
        className="grow"
        aria-labelledby={undefined}
        aria-label={label}
        placeholder={placeholder}
        spellCheck={false}
      />
      <ul
        {...getMenuProps({ ref: list })}
        aria-labelledby={undefined}
        aria-label={`Suggestions for ${label}`}
        popover="manual"
        className="popup"
        style={{ width: 440, maxHeight: 300 }}
      >
        {isShown &&
          items.map((item, index) => (
            <li
              key={item.name}
              className="option"
              data-active={index === highlightedIndex}
              {...getItemProps({ item, index })}
            >
              <OptionContent {...item} />
            </li>
          ))}
      </ul>
    </>
  );
}
