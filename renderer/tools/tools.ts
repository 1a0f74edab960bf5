import { BookOpen, Gamepad2, Grid3x3, Languages, Lock, type LucideIcon, Palette, Play, User } from 'lucide-react';
import { type ReactNode, createElement } from 'react';
import { fileName } from '../../app/pure/mod-paths.ts';
import { GameScript } from '../editor/GameScript.tsx';
import { gameScriptOfTab } from '../editor/game-script-tab.ts';
import { PaletteView } from '../palette/PaletteView.tsx';
import { PlaytestView } from '../playtest/PlaytestView.tsx';
import { PLAYTEST_TAB } from '../playtest/playtest.ts';
import { UnitPage } from '../unit/UnitPage.tsx';
import { unitOfTab } from '../unit/unit-tab.ts';
import type { Tab } from '../workspace/tabs.ts';
import { Balance } from './Balance.tsx';
import { BaseGame } from './BaseGame.tsx';
import { Reference } from './Reference.tsx';
import { Strings } from './Strings.tsx';
import { BALANCE_TAB, BASE_GAME_TAB, REFERENCE_TAB } from './tool-tabs.ts';

/** A view that is of no one file. */
export interface Tool {
  /** Starts with a colon, as no path does. */
  id: string;
  title: string;
  Icon: LucideIcon;
  View: (props: { tab: Tab }) => ReactNode;
}

export const STOCK_PALETTE: Tool = {
  id: ':palette',
  title: 'Stock palette',
  Icon: Palette,
  View: () => createElement(PaletteView),
};

/** These have a place of their own at the foot of the sidebar. */
export const MAIN_TOOLS: readonly Tool[] = [
  { id: PLAYTEST_TAB, title: 'Playtest', Icon: Play, View: PlaytestView },
  { id: BASE_GAME_TAB, title: 'Base game', Icon: Gamepad2, View: BaseGame },
  { id: BALANCE_TAB, title: 'Balance', Icon: Grid3x3, View: Balance },
  { id: ':strings', title: 'String table', Icon: Languages, View: Strings },
  { id: REFERENCE_TAB, title: 'Reference', Icon: BookOpen, View: Reference },
];

export const TOOLS: readonly Tool[] = [...MAIN_TOOLS, STOCK_PALETTE];

export function toolOf(id: string): Tool | undefined {
  const unit = unitOfTab(id);
  if (unit !== undefined) return { id, title: unit, Icon: User, View: UnitPage };
  const module = gameScriptOfTab(id);
  if (module !== undefined) return { id, title: `${fileName(module)}.lua (game)`, Icon: Lock, View: GameScript };
  return TOOLS.find((tool) => tool.id === id);
}
