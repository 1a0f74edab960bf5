import { Folder, type LucideIcon } from 'lucide-react';
import { folderOf } from '../../app/pure/mod-paths.ts';
import { type Named, matchesSearch } from '../../app/pure/names.ts';
import type { Location } from '../../app/workbench/location.ts';
import type { EntryInfo, FileInfo, Overview } from '../../app/workbench/overview.ts';
import { artMenu, dropOnArt } from '../art/replace-art.tsx';
import { showUsages, symbolMenu } from '../authoring/symbol-actions.tsx';
import { idBeside, shortPath } from '../text.ts';
import { STOCK_PALETTE } from '../tools/tools.ts';
import type { TreeNode } from '../ui/Tree.tsx';
import { unitMenu } from '../unit/unit-actions.ts';
import type { PlayerNames } from '../workspace/player-names.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { FileIcon, Thumbnail } from './FileIcon.tsx';
import { Marks } from './Marks.tsx';
import { dragOf, dropInto } from './dropping.ts';
import { folderMenu, pathMenu } from './file-actions.tsx';
import { GROUPS, type Group, MANIFEST, OTHER_CONFIG, PALETTES } from './groups.ts';

interface Node extends TreeNode {
  label: string;
  /** The files and entries that it stands for. */
  places: Location[];
}

export function entryId({ path, section, index }: EntryInfo): string {
  return `${path} ${section} ${index}`;
}

function marked(places: Location[], path?: string): Pick<Node, 'places' | 'end'> {
  return { places, end: <Marks places={places} path={path} /> };
}

function byLabel(a: Node, b: Node): number {
  return a.label.localeCompare(b.label, undefined, { numeric: true });
}

/** Builds the sidebar's trees. */
export class ExplorerNodes {
  private readonly files: FileInfo[];
  private readonly entries: EntryInfo[];
  private readonly names: PlayerNames;
  private readonly filter: string;
  private readonly startsOpen: boolean;

  constructor(
    private readonly workspace: Workspace,
    private readonly overview: Overview,
    { names, filter, startsOpen }: { names: PlayerNames; filter: string; startsOpen: boolean },
  ) {
    [this.names, this.filter, this.startsOpen] = [names, filter, startsOpen];
    const passes = (named: Named): boolean => filter === '' || matchesSearch(named, filter);
    this.files = overview.files.filter(({ path }) => passes({ ...names.file(path), id: shortPath(path) }));
    this.entries = overview.entries.filter((entry) => passes(names.entry(entry)));
  }

  byFile(): TreeNode[] {
    return this.folderContents('', '', this.files);
  }

  byMeaning(): TreeNode[] {
    const withEntries = new Set(this.overview.entries.map(({ path }) => path));
    const files = Map.groupBy(
      this.files.filter(({ path }) => !withEntries.has(path) && !path.endsWith('.meta')),
      (file) => GROUPS.find(({ holds }) => holds?.(file)) ?? OTHER_CONFIG,
    );
    const entries = Map.groupBy(
      this.entries,
      ({ section }) => GROUPS.find(({ sections }) => sections?.includes(section)) ?? OTHER_CONFIG,
    );
    return GROUPS.flatMap((group): TreeNode[] => {
      const own = files.get(group) ?? [];
      const [only] = own;
      if (group === MANIFEST && only && own.length === 1)
        return [{ ...this.file(only), label: group.title, icon: <group.Icon />, isHeading: true }];
      const folder = group.isBesideSources ? group.folder : `assets_src/${group.folder}`;
      // Text maps are beside assets_src, and the game's own within it.
      const parts = Map.groupBy(own, ({ path }) => (path.startsWith('assets_src/') ? 'assets_src/' : ''));
      const children = [
        ...this.sections(group, entries.get(group) ?? []),
        ...[...parts]
          .sort(([a], [b]) => a.localeCompare(b))
          .flatMap(([root, part]) => {
            const usual = `${root}${group.folder}/`;
            return this.folderContents(
              group.title,
              part.every(({ path }) => path.startsWith(usual)) ? usual : root,
              part,
            );
          }),
      ];
      if (group === PALETTES && own.length === 0 && this.filter === '') children.push(this.stockPalette());
      if (children.length === 0) return [];
      const branch = this.branch(group.title, group.title, children);
      return [
        {
          ...branch,
          icon: <group.Icon />,
          isHeading: true,
          detail: String(branch.places.length),
          menu: folderMenu(this.workspace, folder),
          drop: dropInto(this.workspace, folder),
        },
      ];
    });
  }

  private stockPalette(): Node {
    const { id, title, Icon } = STOCK_PALETTE;
    return {
      id,
      label: title,
      icon: <Icon />,
      places: [{ path: id }],
      open: (isFirm) => this.workspace.tabs.open(id, { isFirm }),
    };
  }

  private sections({ sections = [], Icon }: Group, entries: readonly EntryInfo[]): Node[] {
    const groups = [...Map.groupBy(entries, ({ section }) => section)].sort(
      ([a], [b]) => sections.indexOf(a) - sections.indexOf(b),
    );
    return groups.flatMap(([section, members]) => {
      const rows = members.map((entry) => this.entry(entry, Icon)).sort(byLabel);
      if (groups.length === 1 && section === sections[0]) return rows;
      const title = section === 'units' ? 'Looks, by faction' : (members[0]?.sectionTitle ?? section);
      return {
        ...this.branch(`section ${section}`, title, rows),
        detail: String(rows.length),
        ...(section === sections[0] && { startsOpen: true }),
      };
    });
  }

  private entry(entry: EntryInfo, Icon: LucideIcon): Node {
    const { path, span, label, kind, faction, thumbnail, unit } = entry;
    const named = this.names.entry(entry);
    return {
      ...marked([{ path, span }], path),
      id: entryId(entry),
      label: named.name,
      detail: [idBeside(named), faction && this.names.of('faction', faction).name].filter(Boolean).join(' · '),
      menu: [
        ...(kind ? symbolMenu(this.workspace, { kind, name: label }) : []),
        ...(unit === undefined ? [] : unitMenu(this.workspace, entry, unit)),
        ...(thumbnail ? artMenu(this.workspace, thumbnail) : []),
      ],
      drop: thumbnail && dropOnArt(this.workspace, thumbnail),
      tooltip: shortPath(path),
      icon: thumbnail ? <Thumbnail of={thumbnail} /> : <Icon />,
      open: (isFirm) => this.workspace.showEntry(entry, { isFirm }),
    };
  }

  private file(file: FileInfo, showsFileName = false): Node {
    const { path, symbol } = file;
    const named = this.names.file(path);
    const isArt = file.kind === 'sprite';
    return {
      ...marked([{ path }], path),
      id: path,
      label: named.name,
      detail: showsFileName ? idBeside(named) : undefined,
      tooltip: shortPath(path),
      icon: <FileIcon file={file} />,
      open: (isFirm) => this.workspace.show(file, { isFirm }),
      menu: [
        ...(isArt ? artMenu(this.workspace, file) : []),
        ...pathMenu(this.workspace, path),
        ...(symbol ? [{ title: 'Find Usages', run: () => showUsages(this.workspace, symbol) }] : []),
      ],
      ...(path.includes('/') && {
        drag: dragOf(path),
        drop: dropInto(this.workspace, folderOf(path), isArt ? dropOnArt(this.workspace, file) : undefined),
      }),
    };
  }

  /** Folders first. `prefix` is the folder's path with its slash. */
  private folderContents(owner: string, prefix: string, files: readonly FileInfo[]): Node[] {
    const bySubfolder = Map.groupBy(files, ({ path }) => /^([^/]*)\//.exec(path.slice(prefix.length))?.[1]);
    const folders = [...bySubfolder].flatMap(([name, within]): Node[] => {
      if (name === undefined) return [];
      const path = prefix + name;
      const branch = this.branch(`${owner} ${path}/`, name, this.folderContents(owner, `${path}/`, within));
      return [
        {
          ...branch,
          ...(prefix === '' && { startsOpen: true }),
          icon: <Folder />,
          menu: pathMenu(this.workspace, path, true),
          drag: prefix === '' ? undefined : dragOf(path),
          drop: dropInto(this.workspace, path),
        },
      ];
    });
    const own = bySubfolder.get(undefined) ?? [];
    const rows = own.map((file) => this.file(file, owner === ''));
    // The order of their files, which are named by a hash, means nothing for maps.
    return [...folders, ...(own.some(({ kind }) => kind === 'map') ? rows.sort(byLabel) : rows)];
  }

  private branch(id: string, label: string, children: Node[]): Node {
    // While filtering, all is open, and what was open before is kept for afterwards.
    return {
      ...marked(children.flatMap(({ places }) => places)),
      id: this.filter === '' ? id : `filtered ${id}`,
      label,
      children,
      startsOpen: this.filter !== '' || this.startsOpen,
    };
  }
}
