import { Fragment, type ReactNode, useState } from 'react';
import type { TriggerText } from '../../app/play/board/trigger-text.ts';
import { PlaceLink } from '../playtest/PlaceLink.tsx';
import { Empty } from '../ui/Notice.tsx';
import { SearchInput } from '../ui/SearchInput.tsx';

export function Triggers({ triggers }: { triggers: readonly TriggerText[] }): ReactNode {
  const [filter, setFilter] = useState('');
  const shown = triggers.filter(({ id, when, then }) =>
    [id, ...when, ...then].join(' ').toLowerCase().includes(filter.toLowerCase()),
  );
  return (
    <div className="column grow">
      <div className="toolbar">
        <SearchInput className="grow" label="Filter the triggers" value={filter} onChange={setFilter} />
      </div>
      {shown.length === 0 && <Empty title={filter ? 'No trigger matches.' : 'There are no triggers.'} />}
      <ul className="triggers scroll" aria-label="Triggers" tabIndex={0}>
        {shown.map(({ id, scope, when, then, place, trials: outcomes = [] }, index) => (
          <li key={index}>
            <h3 className="prose">{place ? <PlaceLink place={place}>{id}</PlaceLink> : id}</h3>
            <p className="muted">{scope}</p>
            <dl className="facts">
              {[when, then].flatMap((sentences) =>
                sentences.map((sentence, at) => (
                  <Fragment key={`${sentences === when ? 'when' : 'then'} ${at}`}>
                    <dt>{at > 0 ? 'and' : sentences === when ? 'When' : 'Then'}</dt>
                    <dd>{sentence}</dd>
                  </Fragment>
                )),
              )}
            </dl>
            {outcomes.map((outcome) => (
              <p key={outcome} className="outcome prose">
                {outcome}
              </p>
            ))}
          </li>
        ))}
      </ul>
    </div>
  );
}
