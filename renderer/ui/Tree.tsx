import './tree.css';
import { ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { flushSync } from 'react-dom';
import { Tree as AriaTree, TreeItem, TreeItemContent } from 'react-aria-components/Tree';
import { ListLayout, Virtualizer } from 'react-aria-components/Virtualizer';
import { type MenuItem, showMenu } from './Menu.tsx';
import { useRemembered } from './remembered.ts';
import { type Drop, useDrop } from './use-drop.ts';

export interface TreeNode {
  id: string;
  label: ReactNode;
  /** What typing finds it by, if its label is not plain text. */
  text?: string;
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
  drag?: (dragged: DataTransfer) => void;
  drop?: Drop;
}

interface TreeProps {
  label: string;
  nodes: readonly TreeNode[];
  selected?: string;
  className?: string;
  /** With a key, its open branches come back the next time. */
  memoryKey?: string;
}

const ROW_HEIGHT = 23;
const INDENT = 12;
const LAYOUT = { rowSize: ROW_HEIGHT };

/** The branches around a node, outermost first. */
function branchesAround(id: string | undefined, nodes: readonly TreeNode[]): string[] | undefined {
  for (const node of nodes) {
    const inner = node.id === id ? undefined : branchesAround(id, node.children ?? []);
    if (node.id === id || inner) return inner ? [node.id, ...inner] : [];
  }
  return undefined;
}

function Row({ node, indent }: { node: TreeNode; indent: number | undefined }): ReactNode {
  const { drag } = node;
  return (
    <div
      className="tree-row"
      title={node.tooltip}
      data-heading={node.isHeading}
      style={{ paddingLeft: indent ?? INDENT }}
      draggable={drag !== undefined}
      onDragStart={({ dataTransfer }) => drag?.(dataTransfer)}
      {...useDrop(node.drop)}
    >
      {node.children ? <ChevronRight className="twist" /> : indent !== undefined && <span className="twist" />}
      {node.icon}
      <span className="label ellipsis">{node.label}</span>
      <span className="detail ellipsis">{node.detail}</span>
      {node.end}
    </div>
  );
}

/** Puts the focus on the selected row of the first tree in an element, or else on its first. */
export function focusTree(around: Element | null): void {
  const tree = around?.querySelector<HTMLElement>('[role=treegrid]');
  const selected = tree?.querySelector<HTMLElement>('[aria-selected=true]');
  // On entering, the tree hands the focus to the row that had it last. The second call is from within.
  flushSync(() => (selected ?? tree)?.focus());
  selected?.focus();
}

/** A tree or a list. The branches around the selected row open by themselves. */
export function Tree({ label, nodes, selected, className = 'grow', memoryKey }: TreeProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [toggled, setToggled] = useRemembered<Record<string, boolean | undefined>>(memoryKey, {});
  const isOpen = ({ id, children, startsOpen }: TreeNode): boolean => !!children && (toggled[id] ?? !!startsOpen);
  const shownIn = (level: readonly TreeNode[]): TreeNode[] =>
    level.flatMap((node) => [node, ...(isOpen(node) ? shownIn(node.children ?? []) : [])]);
  const rows = shownIn(nodes);
  const setOpen = (ids: readonly string[], to: (id: string) => boolean): void =>
    setToggled({ ...toggled, ...Object.fromEntries(ids.map((id) => [id, to(id)])) });

  const at = rows.findIndex(({ id }) => id === selected);
  const reveal = useEffectEvent(() => at < 0 && setOpen(branchesAround(selected, nodes) ?? [], () => true));
  const scroll = useEffectEvent(() => {
    const { scrollTop = 0, clientHeight = 0 } = element.current ?? {};
    const top = at * ROW_HEIGHT;
    if (top < scrollTop || top + ROW_HEIGHT > scrollTop + clientHeight)
      element.current?.scrollTo({ top: top - clientHeight / 2 });
  });
  const isSelectedShown = at >= 0;
  useEffect(() => void reveal(), [selected]);
  useEffect(() => {
    // Rows that were just opened have no height before the next frame.
    const request = requestAnimationFrame(() => isSelectedShown && scroll());
    return () => cancelAnimationFrame(request);
  }, [selected, isSelectedShown]);

  const runMenuKey = (event: KeyboardEvent): void => {
    const { key: id } = (event.target as HTMLElement).dataset;
    const item = rows.find((node) => node.id === id)?.menu?.find(({ keys }) => keys === event.key);
    if (!item || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    item.run();
  };
  const isFlat = nodes.every(({ children }) => !children);
  const itemOf = (node: TreeNode, depth: number): ReactNode => (
    <TreeItem
      key={node.id}
      id={node.id}
      textValue={node.text ?? (typeof node.label === 'string' ? node.label : node.id)}
      aria-labelledby=""
      hasChildItems={node.children !== undefined}
      onPress={({ key }) => {
        if (node.children) setOpen([node.id], () => !isOpen(node));
        if (key !== 'Enter') node.open?.(false);
      }}
      onAction={() => node.open?.(true)}
      onContextMenu={(event) => {
        event.preventDefault();
        if (node.menu?.length) void showMenu(new DOMRect(event.clientX, event.clientY), node.menu);
      }}
    >
      <TreeItemContent>
        <Row node={node} indent={isFlat ? undefined : INDENT / 2 + depth * INDENT} />
      </TreeItemContent>
      {isOpen(node) && node.children?.map((child) => itemOf(child, depth + 1))}
    </TreeItem>
  );

  if (rows.length === 0) return <div className={className} />;
  const branches = rows.filter(({ children }) => children);
  return (
    <div className={`column ${className}`} onKeyDownCapture={runMenuKey}>
      <Virtualizer layout={ListLayout} layoutOptions={LAYOUT}>
        <AriaTree
          ref={element}
          className="tree grow"
          aria-label={label}
          selectionMode="single"
          selectionBehavior="replace"
          selectedKeys={selected === undefined ? [] : [selected]}
          escapeKeyBehavior="none"
          expandedKeys={branches.filter(isOpen).map(({ id }) => id)}
          onExpandedChange={(open) =>
            setOpen(
              branches.map(({ id }) => id),
              (id) => open.has(id),
            )
          }
        >
          {nodes.map((node) => itemOf(node, 0))}
        </AriaTree>
      </Virtualizer>
    </div>
  );
}
