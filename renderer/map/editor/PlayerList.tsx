import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LayoutPlayer } from '../../../app/pure/maps/layout.ts';
import { playerLabel } from '../../../app/pure/players.ts';
import { countOf, listOf } from '../../../app/pure/wording.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { ask } from '../../ui/Dialog.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { WholeNumber } from '../../ui/WholeNumber.tsx';
import { type Editor, triggersNaming, useEditor } from './editor.ts';
import { Choice, Dot } from './fields.tsx';
import { changeOfCommander } from './strokes.ts';

const MOST_GOLD = 999_999;
const DELETE_UNITS = 'Delete the units too';
const MAKE_NEUTRAL = 'Make the units neutral';

/** With a commander, a colour and a team that nobody has yet. */
function newPlayer({ layout: { players }, choices: { seats } }: Editor): LayoutPlayer | undefined {
  const usual = seats[players.length];
  const free = (key: 'commander' | 'colour' | 'team'): LayoutPlayer | undefined =>
    [usual, ...seats].find((seat) => !players.some((player) => player[key] === seat?.[key]));
  return (
    usual && {
      ...{ gold: players[0]?.gold ?? usual.gold, control: usual.control, childOf: usual.childOf },
      commander: (free('commander') ?? usual).commander,
      colour: (free('colour') ?? usual).colour,
      team: (free('team') ?? usual).team,
    }
  );
}

async function addPlayer(editor: Editor, player: LayoutPlayer): Promise<void> {
  const seat = editor.layout.players.length;
  const [name, naming] = [playerLabel(seat), triggersNaming(editor, 'player', seat)];
  const warning = `${name} is named already, by ${naming}. What is written there will hold for the new player.`;
  if (naming === '' || (await ask(`Add ${name}?`, warning, 'Add'))) await editor.edit([{ type: 'addPlayer', player }]);
}

async function removePlayer(editor: Editor, seat: number): Promise<void> {
  const { players, units } = editor.layout;
  const owned = units.filter(({ player }) => player === seat).length;
  const naming = triggersNaming(editor, 'player', seat);
  const later = players.slice(seat + 1).map((_, index) => `P${seat + index + 2} becomes P${seat + index + 1}`);
  const consequences = [
    owned > 0 && `This player has ${countOf(owned, 'unit')} on the board.`,
    later.length > 0 && `${listOf(later)}, in units and in this map's triggers.`,
    naming !== '' &&
      `This player is named by ${naming}. Change that afterwards. Until you do, it means nobody, or the next player that you add.`,
  ].filter(Boolean);
  const title = `Remove ${playerLabel(seat, players)}?`;
  const answers: [string, ...string[]] = owned > 0 ? [DELETE_UNITS, MAKE_NEUTRAL] : ['Remove'];
  const answer = consequences.length > 0 ? await ask(title, consequences.join('\n\n'), ...answers) : 'Remove';
  if (answer)
    await editor.edit([{ type: 'removePlayer', seat, units: answer === MAKE_NEUTRAL ? 'neutral' : 'remove' }]);
}

function PlayerCard({ player, seat }: { player: LayoutPlayer; seat: number }): ReactNode {
  const editor = useEditor();
  const { edit, choices, layout } = editor;
  const change = (changes: Partial<LayoutPlayer>, isTyping = false): Promise<void> =>
    edit([{ type: 'changePlayer', seat, changes }], { isTyping });
  const name = playerLabel(seat);
  return (
    <section className="player-card" aria-label={name}>
      <div className="row">
        <Dot colour={player.colour} />
        <h3 className="grow ellipsis">{name}</h3>
        <Segmented
          label={`Who plays ${name}`}
          options={{ human: 'Human', ai: 'Computer' }}
          value={player.control}
          onChange={(control) => change({ control })}
        />
        <IconButton
          icon={Trash2}
          label={`Remove ${name}`}
          disabled={layout.players.length < 2}
          onClick={() => removePlayer(editor, seat)}
        />
      </div>
      <div className="two-columns">
        <Choice
          label="Commander"
          options={choices.commanders}
          value={player.commander}
          onChange={(commander) => edit(changeOfCommander(seat, commander, editor))}
        />
        <Choice
          label="Colour"
          options={choices.colours}
          value={player.colour}
          onChange={(colour) => change({ colour })}
        />
        <label className="row">
          Gold
          <WholeNumber
            label="Gold"
            value={player.gold}
            least={0}
            most={MOST_GOLD}
            onChange={(gold) => void change({ gold }, true)}
          />
        </label>
        <Choice
          label="Team"
          options={choices.seats.map((_, team) => ({ id: String(team), name: `Team ${team + 1}` }))}
          value={String(player.team)}
          unlisted={`Team ${player.team + 1}`}
          onChange={(team) => change({ team: Number(team) })}
        />
      </div>
    </section>
  );
}

export function PlayerList(): ReactNode {
  const editor = useEditor();
  const next = newPlayer(editor);
  return (
    <>
      {editor.layout.players.map((player, seat) => (
        <PlayerCard key={seat} player={player} seat={seat} />
      ))}
      <Button icon={Plus} disabled={!next} onClick={() => next && addPlayer(editor, next)}>
        Add a player
      </Button>
    </>
  );
}
