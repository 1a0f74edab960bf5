import type { ReactNode } from 'react';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { shortPath } from '../text.ts';
import { Pending } from '../ui/Notice.tsx';
import { useMod } from '../workspace/hooks.ts';

export function MapView({ file: { path } }: { file: FileInfo }): ReactNode {
  const { data: map, error } = useMod('map', { path });
  if (!map || error) return <Pending error={error} />;
  const isCampaign = map.maps.length > 0;
  return (
    <>
      <div className="toolbar muted">{shortPath(path)}</div>
      <FileProblems path={path} />
      <div className="stack padded scroll" tabIndex={0} role="group" aria-label="Contents">
        <h2>{map.name || 'Unnamed'}</h2>
        <p className="muted">
          A {isCampaign ? 'campaign' : 'map'} made with {map.mods.join(', ') || 'no mod'}. Change it in the game's
          editor; packing stamps it with the mod's new version.
        </p>
        <table className="table">
          <thead>
            <tr>
              <th>Map</th>
              <th>Triggers</th>
              <th>Units</th>
            </tr>
          </thead>
          <tbody>
            {(isCampaign ? map.maps : [map]).map(({ name, triggerCount, units }, index) => (
              <tr key={index}>
                <th>{name}</th>
                <td>{triggerCount}</td>
                <td className="muted">{units.map(({ type, count }) => `${count}\u00a0${type}`).join(', ')}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
