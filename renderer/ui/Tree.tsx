import './tree.css';
import { ChevronRight } from 'lucide-react';
import { type DragEvent, type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { type MenuItem, showMenu } from './Menu.tsx';

export interface TreeNode {
  id: string;
  label: ReactNode;
  detail?: string;
  tooltip?: string;
  icon?: ReactNode;
  /** At the right edge. */
  end?: ReactNode;
  isHeading?: boolean;
  children?: TreeNode[];
  startsOpen?: boolean;
  /** `isFirm` for Enter or a double click. */
  open?: (isFirm: boolean) => unknown;
  /** Its context menu. An item's `keys` also work on the row. */
  menu?: MenuItem[];
  drop?: (dropped: DataTransfer) => unknown;
}

interface Row {
  node: TreeNode;
  level: number;
  isOpen?: boolean;
  parent?: Row;
}

const INDENT = 12;

function holds(node: TreeNode, id: string | undefined): boolean {
  return node.children?.some((child) => child.id === id || holds(child, id)) ?? false;
}

/** A tree or a list that the keyboard can work. The branches around the selected row open by themselves. */
export function Tree({
  label,
  nodes,
  selected,
  className = 'grow',
}: {
  label: string;
  nodes: readonly TreeNode[];
  selected?: string;
  className?: string;
}): ReactNode {
  const treeId = useId();
  const element = useRef<HTMLDivElement>(null);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [cursor, setCursor] = useState<{ id?: string; selected?: string }>({});
  const [dropTarget, setDropTarget] = useState<string>();

  if (cursor.selected !== selected) {
    const around = (level: readonly TreeNode[]): [string, boolean][] =>
      level
        .filter((node) => holds(node, selected))
        .flatMap((node) => [[node.id, true], ...around(node.children ?? [])]);
    setToggled(new Map([...toggled, ...around(nodes)]));
    setCursor({ id: selected, selected });
  }
  const flatten = (level: readonly TreeNode[], parent?: Row): Row[] =>
    level.flatMap((node) => {
      const row: Row = {
        node,
        parent,
        level: (parent?.level ?? 0) + 1,
        isOpen: node.children && (toggled.get(node.id) ?? node.startsOpen ?? false),
      };
      return [row, ...(row.isOpen ? flatten(node.children ?? [], row) : [])];
    });
  const rows = flatten(nodes);
  const at = Math.max(
    rows.findIndex(({ node }) => node.id === cursor.id),
    0,
  );
  const isFlat = nodes.every(({ children }) => !children);
  const rowElement = (): Element | null | undefined => element.current?.querySelector('[data-current=true]');
  useEffect(() => {
    rowElement()?.scrollIntoView({ block: 'nearest' });
  }, [cursor.id]);

  const moveTo = (row: Row | undefined): void => row && setCursor({ id: row.node.id, selected });
  const toggle = ({ node, isOpen }: Row): void => setToggled(new Map(toggled).set(node.id, !isOpen));
  const activate = (row: Row, isFirm: boolean): unknown => {
    moveTo(row);
    if (row.node.children) toggle(row);
    return row.node.open?.(isFirm);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[at];
    if (!row || event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const showOwnMenu = (): unknown => row.node.menu && showMenu(rowElement() ?? event.currentTarget, row.node.menu);
    const actions: Record<string, (() => unknown) | undefined> = {
      ArrowDown: () => moveTo(rows[at + 1]),
      ArrowUp: () => moveTo(rows[at - 1]),
      Home: () => moveTo(rows[0]),
      End: () => moveTo(rows.at(-1)),
      ArrowRight: () => (row.isOpen === false ? toggle(row) : row.isOpen && moveTo(rows[at + 1])),
      ArrowLeft: () => (row.isOpen ? toggle(row) : moveTo(row.parent)),
      Enter: () => activate(row, true),
      ' ': () => activate(row, false),
      ContextMenu: showOwnMenu,
      F10: showOwnMenu,
    };
    const action = actions[event.key] ?? row.node.menu?.find(({ keys }) => keys === event.key)?.run;
    if (action) event.preventDefault();
    action?.();
  };
  const dropHandlers = ({ id, drop }: TreeNode): Record<string, (event: DragEvent) => void> | undefined =>
    drop && {
      onDragOver: () => setDropTarget(id),
      onDragLeave: () => setDropTarget(undefined),
      onDrop: (event) => {
        event.preventDefault();
        setDropTarget(undefined);
        drop(event.dataTransfer);
      },
    };

  if (rows.length === 0) return <div className={className} />;
  return (
    <div
      ref={element}
      className={`tree ${className}`}
      role="tree"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={`${treeId}-${at}`}
      onKeyDown={onKeyDown}
    >
      {rows.map((row, index) => {
        const { node, level, isOpen } = row;
        return (
          <div
            key={node.id}
            id={`${treeId}-${index}`}
            className="tree-row"
            role="treeitem"
            title={node.tooltip}
            aria-level={level}
            aria-expanded={isOpen}
            aria-selected={node.id === selected}
            data-current={index === at}
            data-heading={node.isHeading}
            data-drop={node.id === dropTarget}
            style={{ paddingLeft: (isFlat ? 12 : 6) + (level - 1) * INDENT }}
            onClick={({ detail }) => activate(row, detail > 1)}
            onContextMenu={(event) => {
              event.preventDefault();
              moveTo(row);
              if (node.menu)
                void showMenu({ left: event.clientX, top: event.clientY, bottom: event.clientY }, node.menu);
            }}
            {...dropHandlers(node)}
          >
            {node.children ? <ChevronRight className="twist" /> : !isFlat && <span className="twist" />}
            {node.icon}
            <span className="label ellipsis">{node.label}</span>
            <span className="detail ellipsis">{node.detail}</span>
            {node.end}
          </div>
        );
      })}
    </div>
  );
}
