import { Check } from 'lucide-react';
import { Fragment, type KeyboardEvent, type ReactNode } from 'react';
import { type Close, showOverlay } from './overlays.tsx';

export interface MenuItem {
  title: string;
  keys?: string;
  checked?: boolean;
  run: () => unknown;
}

type Anchor = Pick<DOMRect, 'left' | 'top' | 'bottom'>;

/** Shows a popup below its anchor, or above where there is no room. */
export function placePopup(popup: HTMLElement, { left, top, bottom }: Anchor): void {
  if (!popup.matches(':popover-open')) popup.showPopover();
  const { offsetWidth: width, offsetHeight: height } = popup;
  popup.style.left = `${Math.max(Math.min(left, innerWidth - width - 6), 0)}px`;
  popup.style.top = `${bottom + height + 6 < innerHeight ? bottom + 2 : Math.max(top - height - 2, 4)}px`;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const items = [...event.currentTarget.querySelectorAll('button')];
  const at = items.findIndex((item) => item === document.activeElement);
  const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  items.at(next % items.length)?.focus();
}

function Menu({ groups, anchor, close }: { groups: MenuItem[][]; anchor: Anchor; close: Close<MenuItem> }): ReactNode {
  const show = (menu: HTMLElement | null): void => {
    if (!menu) return;
    placePopup(menu, anchor);
    menu.querySelector('button')?.focus();
  };
  return (
    <div
      ref={show}
      popover="auto"
      role="menu"
      className="popup"
      onToggle={({ newState }) => newState === 'closed' && close()}
      onKeyDown={(event) => (event.key === 'Tab' ? close() : moveFocus(event))}
    >
      {groups.map((items, index) => (
        <Fragment key={index}>
          {index > 0 && <hr />}
          {items.map((item) => (
            <button
              key={item.title}
              className="option"
              role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
              aria-checked={item.checked}
              onClick={() => close(item)}
              onPointerMove={({ currentTarget }) => currentTarget.focus()}
            >
              <span className="grow">{item.title}</span>
              {item.checked && <Check />}
              {item.keys && <kbd>{item.keys}</kbd>}
            </button>
          ))}
        </Fragment>
      ))}
    </div>
  );
}

export async function showMenu(anchor: Element | Anchor, ...groups: MenuItem[][]): Promise<void> {
  const place = anchor instanceof Element ? anchor.getBoundingClientRect() : anchor;
  const chosen = await showOverlay<MenuItem>((close) => (
    <Menu groups={groups.filter((items) => items.length > 0)} anchor={place} close={close} />
  ));
  await chosen?.run();
}
