import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { YamlPath } from '../../app/edit/yaml/operation.ts';
import type { Schema } from '../../app/mod/schema/schema.ts';
import type { Named } from '../../app/pure/names.ts';
import { entriesOf, itemsOf } from '../../app/pure/yaml-tree.ts';
import type { FormNode } from '../../app/workbench/form.ts';
import { showPicker } from '../commands/CommandPalette.tsx';
import { idBeside } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { Counts, countsOf } from '../ui/Notice.tsx';
import { Tree, type TreeNode } from '../ui/Tree.tsx';
import { usePlayerNames } from '../workspace/player-names.ts';
import { useForm } from './context.ts';
import { blankValue, nodeAt, pathKey, propertySchema, textAt, titleOf } from './tree.ts';

/** A file of sections is shown a page at a time: an entry of a list, or a whole section that is none. */
export function pagesOf(root: FormNode): YamlPath[] {
  return entriesOf(root).flatMap(({ key, value }) =>
    itemsOf(value).some(({ kind }) => kind === 'map') ? itemsOf(value).map((_, index) => [key, index]) : [[key]],
  );
}

export function Outline({
  schema,
  page,
  onSelect,
}: {
  schema: Schema;
  page: YamlPath | undefined;
  onSelect: (page: YamlPath) => void;
}): ReactNode {
  const { root, edit, findingsAt } = useForm();
  const names = usePlayerNames();
  const leaf = (path: YamlPath, named: Named): TreeNode => ({
    id: pathKey(path),
    label: named.name,
    detail: [idBeside(named), textAt(root, ...path, 'class') && textAt(root, ...path, 'faction')]
      .filter(Boolean)
      .join(' · '),
    end: <Counts counts={countsOf(findingsAt(path, true))} />,
    open: () => onSelect(path),
    menu: [{ title: 'Remove', keys: 'Delete', run: () => edit({ type: 'remove', path }) }],
  });
  const nodes = Array.from(
    Map.groupBy(pagesOf(root), ([section]) => String(section)),
    ([section, pages]): TreeNode => {
      const label = propertySchema(schema, section).title ?? section;
      if (pages[0]?.length === 1) return leaf([section], { id: label, name: label });
      const kind = propertySchema(schema, section).items?.properties?.id?.['x-defines'];
      return {
        id: section,
        label,
        isHeading: true,
        startsOpen: true,
        children: pages.map((path) =>
          leaf(path, names.entry({ section, kind, label: titleOf(nodeAt(root, ...path)) ?? '(no id)' })),
        ),
      };
    },
  );

  const add = async (section: string, { items }: Schema): Promise<void> => {
    const path = items ? [section, itemsOf(nodeAt(root, section)).length] : [section];
    if (!nodeAt(root, ...path)) await edit({ type: 'set', path, value: items ? blankValue(items) : {} });
    onSelect(path);
  };
  const sections = Object.entries(schema.properties ?? {}).sort(
    ([a], [b]) => Number(!nodeAt(root, a)) - Number(!nodeAt(root, b)),
  );
  const choose = (): Promise<void> =>
    showPicker(
      'Add to this file',
      sections.map(([section, inner]) => ({
        name: inner.title ?? section,
        detail: inner.description,
        run: () => add(section, inner),
      })),
    );
  return (
    <div className="side column">
      <Tree label="Entries of this file" nodes={nodes} selected={page && pathKey(page)} />
      <Button className="add" variant="quiet" icon={Plus} onClick={choose}>
        Add an entry
      </Button>
    </div>
  );
}
