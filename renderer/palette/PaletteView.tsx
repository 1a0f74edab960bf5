import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { SwappedColumns } from '../../app/games/game.ts';
import { colourToHex } from '../../app/pure/colour.ts';
import { fileName, withoutExtension } from '../../app/pure/mod-paths.ts';
import { countOf } from '../../app/pure/wording.ts';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { call } from '../api/client.ts';
import { download } from '../api/transfer.ts';
import { FileIcon } from '../explorer/FileIcon.tsx';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { shortPath } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { Pending } from '../ui/Notice.tsx';
import { Tree } from '../ui/Tree.tsx';
import { useMod, useOverview, useWorkspace } from '../workspace/hooks.ts';
import { ColourField } from './ColourField.tsx';
import { Swatch } from './colours.tsx';

function Usage({ path, column }: { path?: string; column: number }): ReactNode {
  const workspace = useWorkspace();
  const { files } = useOverview();
  const { data: usage, error } = useMod('paletteUsage', { path });
  if (!usage) return <Pending error={error} />;
  const users = usage.filter(({ columns }) => columns.includes(column));
  const nodes = users.map((user) => ({
    id: user.path,
    label: fileName(user.path),
    tooltip: shortPath(user.path),
    icon: <FileIcon file={files.find((file) => file.path === user.path)} />,
    open: () => workspace.show(user),
  }));
  return (
    <section className="grow">
      <h2 className="caption">Used by {countOf(users.length, 'sprite')}</h2>
      <Tree label="Sprites that use this colour" className="usage" nodes={nodes} />
    </section>
  );
}

/** Without a file, the game's stock colours. */
export function PaletteView({ file }: { file?: FileInfo }): ReactNode {
  const { mod } = useWorkspace();
  const { game } = useOverview();
  const path = file?.path;
  const { data: palette, error } = useMod('palette', { path });
  const [chosen, setChosen] = useState({ row: 0, column: 1 });
  if (!palette || error) return <Pending error={error} />;

  const { rows, layout } = palette;
  const swatches = (row: number, includes: (column: number) => boolean): ReactNode => (
    <div className="swatches">
      {rows[row]?.map(
        (colour, column) =>
          includes(column) &&
          colour >>> 24 > 0 && (
            <Swatch
              key={column}
              group="palette"
              label={`${colourToHex(colour)}, column ${column}`}
              colour={colour}
              checked={row === chosen.row && column === chosen.column}
              onChoose={() => setChosen({ row, column })}
            />
          ),
      )}
    </div>
  );
  const isIn = ({ first, last }: SwappedColumns, column: number): boolean => first <= column && column <= last;
  const swapped = (title: string, about: string, columns: SwappedColumns): ReactNode => (
    <section>
      <h2>{title}</h2>
      <p className="muted">{about}</p>
      {Object.entries(columns.rows).map(([row, name]) => (
        <div key={row} className="row">
          <span className="row-name">{name.replace(/^type/, 'type ')}</span>
          {swatches(Number(row), (column) => isIn(columns, column))}
        </div>
      ))}
    </section>
  );
  const colour = rows[chosen.row]?.[chosen.column] ?? 0;
  const exportGpl = async (): Promise<void> =>
    download(`${withoutExtension(fileName(path ?? game.id))}.gpl`, await call('paletteGpl', { mod, path }));
  return (
    <>
      <div className="toolbar">
        <span className="grow muted ellipsis">
          {path ? shortPath(path) : `The colours of ${game.title}, used since this mod has no palette of its own`}
        </span>
        <Button icon={Download} onClick={exportGpl}>
          Export for a paint program (.gpl)
        </Button>
      </div>
      {path && <FileProblems path={path} />}
      <div className="split grow">
        <div className="palette stack grow scroll padded">
          <div className="swapped">
            {swapped('Army', "Swapped for the player's colour.", layout.army)}
            {swapped('Skin', "Swapped for the unit's skin colour.", layout.skin)}
          </div>
          <section>
            <h2>Fixed</h2>
            <p className="muted">The same for every player and unit.</p>
            {swatches(0, (column) => !isIn(layout.army, column) && !isIn(layout.skin, column))}
          </section>
        </div>
        <aside className="inspector column" aria-label="Colour">
          <section>
            <h2 className="caption">Colour {chosen.column} of its row</h2>
            <ColourField
              key={`${chosen.row} ${chosen.column} ${colour}`}
              path={path}
              {...chosen}
              colour={colourToHex(colour)}
            />
            <p className="muted">If you change it, the mod's sprites are repainted to match.</p>
          </section>
          <Usage path={path} column={chosen.column} />
        </aside>
      </div>
    </>
  );
}
