import type { ReactNode } from 'react';
import type { Finding } from '../../app/mod/finding.ts';
import type { Location } from '../../app/workbench/location.ts';
import { Counts, countsOf } from '../ui/Notice.tsx';
import { UnsavedMark } from '../workspace/TabBar.tsx';
import { useFindings, useUnsaved } from '../workspace/hooks.ts';

const grouped = new WeakMap<readonly Finding[], Map<string, Finding[]>>();

function findingsAt(places: readonly Location[], findings: readonly Finding[]): Finding[] {
  const byFile = grouped.get(findings) ?? Map.groupBy(findings, ({ file }) => file);
  grouped.set(findings, byFile);
  return places.flatMap(
    ({ path, span }) =>
      byFile.get(path)?.filter(({ span: at }) => !span || (at && span.start <= at.start && at.start < span.end)) ?? [],
  );
}

/** The problems of a row, and whether its file is unsaved. Only the rows in view have one, so a keystroke leaves the tree alone. */
export function Marks({ places, path = '' }: { places: readonly Location[]; path?: string }): ReactNode {
  return (
    <>
      {useUnsaved().includes(path) && <UnsavedMark />}
      <Counts counts={countsOf(findingsAt(places, useFindings()))} />
    </>
  );
}
