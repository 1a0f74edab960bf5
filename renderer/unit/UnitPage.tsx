import './unit.css';
import { Bot, Copy, Pencil, Play, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { UnitView } from '../../app/workbench/units/unit-view.ts';
import { renameSymbol } from '../authoring/symbol-actions.tsx';
import { UnitFairness } from '../balance/Fairness.tsx';
import { Button } from '../ui/Button.tsx';
import { NameAndId } from '../ui/NameAndId.tsx';
import { Pending } from '../ui/Notice.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import type { Tab } from '../workspace/tabs.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import { BattlePreview } from './BattlePreview.tsx';
import { EntryForm } from './EntryForm.tsx';
import { MovementNotice } from './MovementNotice.tsx';
import { UnitArt } from './UnitArt.tsx';
import { UnitDamage } from './UnitDamage.tsx';
import { UnitRecruiters, UnitVerbs } from './UnitOrders.tsx';
import { UnitSounds } from './UnitSounds.tsx';
import { UnitTexts } from './UnitTexts.tsx';
import { deleteUnit, duplicateUnit } from './unit-actions.ts';
import { unitOfTab } from './unit-tab.ts';

const STATS = { cost: 'Cost', moveRange: 'Tiles per move', movement: 'Moves by', sightRange: 'Sight in fog' };
const WEAPON_STATS = { rangeMin: 'Minimum range', rangeMax: 'Maximum range' };

function Section({ title, hint, children }: { title: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title}>
      <h3>
        {title} <span className="muted">{hint}</span>
      </h3>
      {children}
    </section>
  );
}

function Header({ unit }: { unit: UnitView }): ReactNode {
  const workspace = useWorkspace();
  const { id, title, isOwn, commander } = unit;
  return (
    <div className="toolbar wrapping">
      <h2 className="grow ellipsis">
        <NameAndId named={{ id, name: title }} />
      </h2>
      {isOwn && (
        <Button variant="quiet" icon={Pencil} onClick={() => renameSymbol(workspace, { kind: 'unitClass', name: id })}>
          Rename…
        </Button>
      )}
      <Button variant="quiet" icon={Copy} onClick={() => duplicateUnit(workspace, id, commander?.id)}>
        Duplicate…
      </Button>
      <Button variant="quiet" icon={Trash2} onClick={() => deleteUnit(workspace, id)}>
        Delete…
      </Button>
      <Button icon={Play} onClick={() => workspace.playtest.tryUnit(unit.id, unit.title)}>
        Try in Playtest
      </Button>
      <Button icon={Bot} onClick={() => workspace.playtest.playAgainstComputer(unit.id)}>
        Play the computer
      </Button>
    </div>
  );
}

function Sections({ unit, onCompare }: { unit: UnitView; onCompare: (id: string) => void }): ReactNode {
  const { entries, weapons, looks, commander, groove, recruiters } = unit;
  const names = usePlayerNames();
  const fighter = looks.find(({ hasBattleScreen, art }) => hasBattleScreen && art.battleAnimation.file);
  return (
    <>
      <Section title="Stats">
        {entries.length === 0 && <p className="muted">This unit has the game's stats. Change them in Base game.</p>}
        {entries.map((entry, index) => (
          <EntryForm
            key={`${entry.file} ${entry.section}`}
            entry={entry}
            {...(index === 0
              ? { main: STATS, rest: 'All stats' }
              : { rest: `Changed in ${entry.file.replace(/.*\//, '')}` })}
            except={['id']}
          />
        ))}
        <MovementNotice unit={unit} />
      </Section>
      <Section title="Is it fair?" hint="The computer plays many matches with it. This runs the mod's scripts.">
        <UnitFairness id={unit.id} />
      </Section>
      {looks.length > 0 && (
        <Section title="Art" hint="Drop a picture on any of these, or click it.">
          <UnitArt unit={unit} />
          {fighter && <BattlePreview path={fighter.art.battleAnimation.file?.path ?? ''} look={fighter} />}
          {looks.map(
            ({ faction, entry }) =>
              entry && (
                <EntryForm
                  key={faction}
                  entry={entry}
                  rest={`More settings for the ${names.of('faction', faction).name} version`}
                  except={['class', 'faction']}
                />
              ),
          )}
        </Section>
      )}
      <Section title="Names" hint="What players read, in each language.">
        <UnitTexts unit={unit} />
      </Section>
      <Section title="Weapons">
        {weapons.map(({ id, entry }) =>
          entry ? (
            <EntryForm
              key={id}
              entry={entry}
              main={WEAPON_STATS}
              rest={`More settings for the weapon ${id}`}
              except={['id']}
            />
          ) : (
            <p key={id} className="muted">
              Its weapon, {id}, is the game's. Changing a damage below puts a copy of it into the mod.
            </p>
          ),
        )}
        <UnitDamage unit={unit} onCompare={onCompare} />
      </Section>
      <Section title="Verbs" hint="The orders in its menu.">
        <UnitVerbs unit={unit} />
      </Section>
      {recruiters && (
        <Section title="Recruited at">
          <UnitRecruiters unit={unit} />
        </Section>
      )}
      {(commander ?? groove?.entry) && (
        <Section title={commander ? 'Commander' : 'Groove'}>
          {commander && (
            <EntryForm entry={commander.entry} main={{ faction: 'Faction' }} rest="More settings for the commander" />
          )}
          {groove?.entry && (
            <EntryForm
              entry={groove.entry}
              main={{ maxCharge: 'Charge needed for the groove' }}
              rest="More settings for the groove"
            />
          )}
        </Section>
      )}
      {looks.length > 0 && (
        <Section title="Sounds" hint="Drop a WAV, MP3, FLAC or Ogg on a row.">
          <UnitSounds unit={unit} />
        </Section>
      )}
    </>
  );
}

/** All of a unit class or a commander, whichever files hold it. */
export function UnitPage({ tab: { id, target } }: { tab: Tab }): ReactNode {
  const [beside, setBeside] = useState<string>();
  const { data: unit, error } = useMod('unit', { id: unitOfTab(id) ?? '', beside }, { keepPrevious: true });
  const page = useRef<HTMLDivElement>(null);
  const isShown = unit !== undefined;
  useEffect(() => {
    if (isShown && target?.takesFocus) page.current?.focus();
  }, [isShown, target]);
  if (!unit || error) return <Pending error={error} />;
  return (
    <>
      <Header unit={unit} />
      <div ref={page} className="unit-page form grow scroll" role="group" aria-label={unit.title} tabIndex={-1}>
        <Sections unit={unit} onCompare={setBeside} />
      </div>
    </>
  );
}
