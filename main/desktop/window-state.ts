import path from 'node:path';
import { type Rect, areaOf, intersection } from '../../app/formats/image/geometry.ts';
import { writeAtomically } from '../../app/support/files.ts';
import { type Host, userFolder } from '../../app/support/host.ts';
import { readStored } from '../../app/support/stored-json.ts';

// Ours, since the window.json of earlier releases must still open, and Electron's own way is experimental.

const VERSION = 1;
const DEFAULT_SIZE = { width: 1280, height: 800 };
/** Enough of a window to drag it by. */
const LEAST_VISIBLE_PIXELS = 100 * 100;

export type WindowState = Partial<Rect> & { maximized: boolean };

function fileOf(host: Host): string {
  return path.join(userFolder(host, 'config'), 'window.json');
}

/** Where the window was last, unless that screen is gone. */
export function readWindowState(host: Host, screens: readonly Rect[]): WindowState {
  const { x, y, width, height, maximized } = readStored(fileOf(host)) ?? {};
  const bounds = { x: Number(x), y: Number(y), width: Number(width), height: Number(height) };
  const isVisible = screens.some((screen) => areaOf(intersection(screen, bounds)) >= LEAST_VISIBLE_PIXELS);
  return { ...(isVisible ? bounds : DEFAULT_SIZE), maximized: maximized === true };
}

export function saveWindowState(host: Host, state: WindowState): void {
  writeAtomically(fileOf(host), JSON.stringify({ version: VERSION, ...state }));
}
