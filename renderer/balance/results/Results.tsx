import './results.css';
import type { ReactNode } from 'react';
import type { ShownReport } from '../../../app/workflows/shown-report.ts';
import { CardContext, type Subject } from './Card.tsx';
import { CommanderCard } from './CommanderCard.tsx';
import { UnitCard } from './UnitCard.tsx';
import { UnplayedCard } from './UnplayedCard.tsx';
import { LengthsCard, LevelsCard, MapCard } from './match-cards.tsx';

interface ResultsProps {
  report: ShownReport;
  /** Only what is about this unit class. */
  unit?: string;
  /** With more cards than this, all but the first start closed. */
  mostOpen?: number;
  actionsFor?: (subject: Subject) => ReactNode;
}

/** A card for each thing that a simulation judged. The app and the report both show this. */
export function Results({ report, unit, mostOpen = Infinity, actionsFor }: ResultsProps): ReactNode {
  const isWanted = (result: { class: string }): boolean => (unit ?? result.class) === result.class;
  const [verdicts, commanders] = [report.verdicts.filter(isWanted), report.commanders.filter(isWanted)];
  const maps = unit === undefined ? report.maps : [];
  const all = [...verdicts, ...commanders, ...maps];
  const hasCard = ({ matches }: { matches: number }): boolean => matches > 0 || all.length === 1;
  const unplayed = all.filter((result) => !hasCard(result));
  const startsOpen = (name: string): boolean => all.length <= mostOpen || name === all.find(hasCard)?.name;
  const isOfOneMap = report.lengthsFrom === 'map' && maps.length === 1 && !report.withoutMod;
  const isProvisional = !report.isComplete;
  return (
    <CardContext value={{ startsOpen, actionsFor }}>
      <div className="results">
        {report.lengthsFrom === 'players' && <LevelsCard report={report} />}
        {verdicts.filter(hasCard).map((verdict) => (
          <UnitCard key={verdict.class} verdict={verdict} />
        ))}
        {commanders.filter(hasCard).map((result) => (
          <CommanderCard key={result.commander} {...{ result, isProvisional }} />
        ))}
        {maps.filter(hasCard).map((map) => (
          <MapCard key={map.name} {...{ map, isProvisional }} />
        ))}
        {unit === undefined && report.lengths.matches > 0 && !isOfOneMap && <LengthsCard report={report} />}
        {unplayed.length > 0 && <UnplayedCard results={unplayed} />}
      </div>
    </CardContext>
  );
}
