import { type ReactNode, useState } from 'react';
import type { UnitView } from '../../app/workbench/units/unit-view.ts';
import { languageLabel } from '../text.ts';
import { StringCell } from '../tools/StringCell.tsx';
import { useMod } from '../workspace/hooks.ts';

export function UnitTexts({ unit: { texts } }: { unit: UnitView }): ReactNode {
  const { data } = useMod('strings', {});
  const [added, setAdded] = useState<string[]>([]);
  if (!data) return null;
  const rows = texts.map(({ label, key }) => ({
    label,
    row: data.rows.find((row) => row.key === key) ?? { key, texts: {} },
  }));
  const { shown = [], others = [] } = Object.groupBy(data.languages, (language, index) =>
    index === 0 || added.includes(language) || rows.some(({ row }) => language in row.texts) ? 'shown' : 'others',
  );
  return (
    <div className="scroll">
      <table className="table strings">
        <thead>
          <tr>
            <td>
              <select
                aria-label="Add a language"
                value=""
                onChange={({ target }) => setAdded([...added, target.value])}
              >
                <option value="">Add a language</option>
                {others.map((language) => (
                  <option key={language} value={language}>
                    {languageLabel(language)}
                  </option>
                ))}
              </select>
            </td>
            {shown.map((language) => (
              <th key={language}>{languageLabel(language)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, row }) => (
            <tr key={row.key}>
              <th title={row.key}>{label}</th>
              {shown.map((language) => (
                <StringCell key={language} row={row} language={language} isExpected={false} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
