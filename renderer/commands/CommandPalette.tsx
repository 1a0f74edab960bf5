import './palette.css';
import { type KeyboardEvent, type ReactNode, useId, useMemo, useState } from 'react';
import { type StoreApi, useStore } from 'zustand';
import { OptionContent } from '../ui/Combobox.tsx';
import { openModal } from '../ui/Dialog.tsx';
import { type Close, showOverlay } from '../ui/overlays.tsx';
import { allCommands, asMenuItem } from './registry.ts';
import { type Searchable, search } from './search.ts';

export interface Pick extends Searchable {
  keys?: string;
  run: () => unknown;
}

const COMMAND_PREFIX = '>';

function scrollTo(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

function Picker({
  label,
  picks,
  initial,
  close,
}: {
  label: string;
  picks: readonly Pick[];
  initial: string;
  close: Close<Pick>;
}): ReactNode {
  const id = useId();
  const [query, setQuery] = useState(initial);
  const [at, setAt] = useState(0);
  const commands = allCommands().map((command): Pick => ({ ...asMenuItem(command), name: command.title }));
  const shown =
    query.startsWith(COMMAND_PREFIX) || picks.length === 0
      ? search(commands, query.replace(COMMAND_PREFIX, ''))
      : search(picks, query);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (step) setAt((at + step + shown.length) % shown.length || 0);
    else if (shown[at]) close(shown[at]);
  };
  return (
    <dialog
      ref={openModal}
      className="picker"
      aria-label={label}
      onClose={() => close()}
      onClick={({ target, currentTarget }) => target === currentTarget && close()}
    >
      <input
        role="combobox"
        aria-label={label}
        aria-expanded
        aria-controls={id}
        aria-activedescendant={shown[at] && `${id}-${at}`}
        placeholder={label}
        spellCheck={false}
        value={query}
        onKeyDown={onKeyDown}
        onChange={({ target }) => {
          setQuery(target.value);
          setAt(0);
        }}
      />
      <ul id={id} role="listbox" aria-label="Results" className="scroll">
        {shown.map((pick, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            ref={index === at ? scrollTo : undefined}
            role="option"
            className="option"
            aria-selected={index === at}
            data-active={index === at}
            onPointerMove={() => setAt(index)}
            onClick={() => close(pick)}
          >
            <OptionContent {...pick} />
            {pick.keys && <kbd>{pick.keys}</kbd>}
          </li>
        ))}
      </ul>
      {shown.length === 0 && <p className="muted">Nothing matches.</p>}
    </dialog>
  );
}

/** A searchable list. Text that starts with ">" searches the commands instead. */
export async function showPicker(label: string, picks: readonly Pick[], initial = ''): Promise<void> {
  const chosen = await showOverlay<Pick>((close) => (
    <Picker label={label} picks={picks} initial={initial} close={close} />
  ));
  await chosen?.run();
}

/** Its picks are worked out only while a picker shows them. */
export type PickSource = StoreApi<{ list: () => Pick[] }>;

function LivePicker({ source, ...rest }: { label: string; source: PickSource; close: Close<Pick> }): ReactNode {
  const { list } = useStore(source);
  return <Picker {...rest} picks={useMemo(() => list(), [list])} initial="" />;
}

/** For a list that may still be on its way, or change, while the user types. */
export async function showLivePicker(label: string, source: PickSource): Promise<void> {
  const chosen = await showOverlay<Pick>((close) => <LivePicker label={label} source={source} close={close} />);
  await chosen?.run();
}

export function showCommandPalette(): Promise<void> {
  return showPicker('Run a command', []);
}
