import { Check, ChevronRight } from 'lucide-react';
import { type FocusEvent, Fragment, type ReactNode } from 'react';
import { Menu, MenuItem as AriaMenuItem, Popover, Separator, SubmenuTrigger } from 'react-aria-components/Menu';
import { type Close, showOverlay } from './overlays.tsx';

export interface MenuItem {
  title: string;
  keys?: string;
  checked?: boolean;
  picture?: ReactNode;
  isDisabled?: boolean;
  run: () => unknown;
}

interface Submenu {
  title: string;
  items: MenuItem[];
}

type Group = readonly (MenuItem | Submenu)[];

function Entry({ item, close }: { item: MenuItem | Submenu; close: Close<MenuItem> }): ReactNode {
  const title = <span className="grow">{item.title}</span>;
  if ('items' in item)
    return (
      <SubmenuTrigger>
        <AriaMenuItem className="option" textValue={item.title}>
          {title}
          <ChevronRight />
        </AriaMenuItem>
        <Popover className="popup" offset={2} crossOffset={-5}>
          <Items groups={[item.items]} close={close} />
        </Popover>
      </SubmenuTrigger>
    );
  return (
    <AriaMenuItem className="option" textValue={item.title} isDisabled={item.isDisabled} onAction={() => close(item)}>
      {item.picture}
      {title}
      {item.checked && <Check role="img" aria-label="on" />}
      {item.keys && <kbd>{item.keys}</kbd>}
    </AriaMenuItem>
  );
}

/** Enter on a plain button looks like a screen reader's click, after which React Aria leaves the focus on the menu itself. */
function passFocusOn({ target }: FocusEvent<HTMLElement>): void {
  target.querySelector<HTMLElement>('[data-focused]')?.focus();
}

function Items({ groups, close }: { groups: readonly Group[]; close: Close<MenuItem> }): ReactNode {
  return (
    <div onFocus={passFocusOn}>
      <Menu aria-label="Menu" autoFocus="first" shouldFocusWrap>
        {groups.map((items, index) => (
          <Fragment key={index}>
            {index > 0 && <Separator className="separator" />}
            {items.map((item) => (
              <Entry key={item.title} item={item} close={close} />
            ))}
          </Fragment>
        ))}
      </Menu>
    </div>
  );
}

/** Shows a menu below an element or a place, and runs what is chosen once it is gone. */
export async function showMenu(anchor: Element | DOMRect, ...groups: Group[]): Promise<void> {
  const place = anchor instanceof Element ? anchor.getBoundingClientRect() : anchor;
  const chosen = await showOverlay<MenuItem>((close) => (
    <Popover
      className="popup"
      aria-label="Menu"
      isOpen
      onOpenChange={() => close()}
      triggerRef={{ current: document.body }}
      getTargetRect={() => place}
      placement="bottom start"
      offset={2}
    >
      <Items groups={groups.filter((items) => items.length > 0)} close={close} />
    </Popover>
  ));
  await chosen?.run();
}
