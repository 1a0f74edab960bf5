import { type LucideIcon, Palette } from 'lucide-react';
import type { ReactNode } from 'react';
import { PaletteView } from '../palette/PaletteView.tsx';

/** A view that is of no one file. */
export interface Tool {
  /** Starts with a colon, as no path does. */
  id: string;
  title: string;
  Icon: LucideIcon;
  View: (props: object) => ReactNode;
}

export const STOCK_PALETTE: Tool = { id: ':palette', title: 'Stock palette', Icon: Palette, View: PaletteView };

export const TOOLS: readonly Tool[] = [STOCK_PALETTE];

export function toolOf(id: string): Tool | undefined {
  return TOOLS.find((tool) => tool.id === id);
}
