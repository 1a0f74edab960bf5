import './tools.css';
import { ArrowUpRight, Copy, Gamepad2, Pencil, Replace } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { PlainValue } from '../../app/games/base-index.ts';
import { allCalled, matchesSearch } from '../../app/pure/names.ts';
import type { BrowsedEntry } from '../../app/workbench/tables/base-browser.ts';
import { showAddDialog, showEntry } from '../authoring/AddDialog.tsx';
import { confirmChange } from '../authoring/ChangeDialog.tsx';
import { showGameFolders } from '../home/GameFolders.tsx';
import { idBeside, labelOf } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { NameAndId } from '../ui/NameAndId.tsx';
import { Empty, Pending } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { Tree } from '../ui/Tree.tsx';
import { useMod, useOverview, useWorkspace } from '../workspace/hooks.ts';
import type { Tab } from '../workspace/tabs.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import { BROWSED_KINDS, type BrowsedKind, isBrowsedKind } from './tool-tabs.ts';
import { useJump } from './use-jump.ts';

const SECTIONS = { unitClass: 'unitClasses', weapon: 'weapons', verb: 'verbs', aiProfile: 'aiProfiles' };

export function NoBaseGame(): ReactNode {
  return (
    <Empty
      icon={Gamepad2}
      title={`No copy of ${useOverview().game.title} was found.`}
      hint="This view is made from the game's own units and weapons, which Groovebench reads from your copy. Editing, checking and packing work without it."
    >
      <Button onClick={showGameFolders}>Set the game's folder…</Button>
    </Empty>
  );
}

function textOf(value: PlainValue | undefined): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  if (typeof value !== 'object' || !value) return String(value ?? '');
  return Object.entries(value)
    .map(([key, inner]) => (key === 'id' ? textOf(inner) : `${key} ${textOf(inner)}`))
    .join(' ');
}

/** A row for each field, and for each key of a table such as tagDamage. */
function rowsOf(record: Record<string, PlainValue> = {}): Map<string, string> {
  return new Map(
    Object.entries(record).flatMap(([key, value]) =>
      typeof value === 'object' && value && !Array.isArray(value)
        ? Object.entries(value).map(([inner, item]) => [`${key}.${inner}`, textOf(item)] as const)
        : [[key, textOf(value)] as const],
    ),
  );
}

function Details({
  kind,
  entry: { id, original, value, status, location, recruiters },
}: {
  kind: BrowsedKind;
  entry: BrowsedEntry;
}): ReactNode {
  const workspace = useWorkspace();
  const names = usePlayerNames();
  const named = names.of(kind, id);
  const [before, after] = [rowsOf(original), rowsOf(value)];
  const change = async (type: 'modify' | 'override', action: string): Promise<void> => {
    if (
      await confirmChange(
        workspace,
        `${action} ${labelOf(named)}`,
        action,
        type === 'modify' ? { type, id } : { type, kind, id },
      )
    )
      await showEntry(workspace, type === 'modify' ? 'modifyingUnitClasses' : SECTIONS[kind], id);
  };
  return (
    <div className="stack grow scroll padded" tabIndex={0} role="group" aria-label={id}>
      <header className="row">
        <h2 className="grow">
          <NameAndId named={named} /> {status && <span className="badge info">{status} by the mod</span>}
        </h2>
        {location && (
          <Button icon={ArrowUpRight} onClick={() => workspace.show(location)}>
            Open
          </Button>
        )}
        {kind === 'unitClass' && (
          <Button icon={Copy} onClick={() => showAddDialog(workspace, 'unit', { from: id })}>
            Copy…
          </Button>
        )}
        {kind === 'unitClass' && !location && (
          <Button
            icon={Pencil}
            title="Change some fields, and leave the rest to the game"
            onClick={() => change('modify', 'Modify')}
          >
            Modify…
          </Button>
        )}
        {original && status !== 'overridden' && (
          <Button
            icon={Replace}
            title="Put a whole copy in the mod, which replaces the game's"
            onClick={() => change('override', 'Override')}
          >
            Override…
          </Button>
        )}
      </header>
      {recruiters && (
        <p>
          <span className="muted">Recruited at:</span>{' '}
          {status === 'removed' || recruiters.length === 0
            ? 'nowhere'
            : recruiters.map((unit) => labelOf(names.unit(unit))).join(', ')}
        </p>
      )}
      <table className="table compare">
        <thead>
          <tr>
            <th>Field</th>
            <th>In the game</th>
            <th>With the mod</th>
          </tr>
        </thead>
        <tbody>
          {[...new Set([...before.keys(), ...after.keys()])].map((key) => (
            <tr key={key}>
              <th className="mono">{key}</th>
              <td>{before.get(key)}</td>
              <td data-changed={before.get(key) !== after.get(key)}>
                {before.get(key) === after.get(key) ? (
                  <span className="muted">the same</span>
                ) : (
                  (after.get(key) ?? 'none')
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function BaseGame({ tab: { target } }: { tab: Tab }): ReactNode {
  const [kind, setKind] = useState<BrowsedKind>('unitClass');
  const [filter, setFilter] = useState('');
  const [chosen, setChosen] = useState<string>();
  useJump(target?.entry, ({ group, name }) => {
    if (isBrowsedKind(group)) setKind(group);
    setFilter('');
    setChosen(name);
  });
  const names = usePlayerNames();
  const { data: entries, error } = useMod('entries', { kind });
  const shown = (entries ?? [])
    .map((listed) => ({ ...listed, ...names.of(kind, listed.id) }))
    .filter((named) => matchesSearch(named, filter))
    .sort((a, b) => a.name.localeCompare(b.name));
  const entry = shown.find(({ id }) => id === chosen) ?? allCalled(filter, shown)[0] ?? shown[0];
  if (useMod('hasBaseGame', {}).data === false) return <NoBaseGame />;
  return (
    <>
      <div className="toolbar">
        <Segmented label="Kind" options={BROWSED_KINDS} value={kind} onChange={setKind} />
        <SearchInput label="Filter the entries" value={filter} onChange={setFilter} />
      </div>
      {!entries ? (
        <Pending error={error} />
      ) : (
        <div className="split grow">
          <div className="side column">
            <Tree
              label={BROWSED_KINDS[kind]}
              selected={entry?.id}
              nodes={shown.map(({ id, name, status }) => ({
                id,
                label: name,
                detail: idBeside({ id, name }),
                text: [labelOf({ id, name }), status].join(' ').trim(),
                tooltip: labelOf({ id, name }),
                end: status && <span className="badge info">{status}</span>,
                open: () => setChosen(id),
              }))}
            />
          </div>
          {entry ? <Details kind={kind} entry={entry} /> : <Empty title="Nothing has that name." />}
        </div>
      )}
    </>
  );
}
