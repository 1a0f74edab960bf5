/** An entry of the native menus. Choosing it runs the renderer's command of that id. */
export interface MenuCommand {
  id: string;
  menu: string;
  title: string;
  /** As Electron writes it. The renderer handles the keys itself, so this is only shown. */
  shortcut?: string;
  checked?: boolean;
}

/** What only the desktop shell can do. The preload script puts it on `window.desktop`. */
export interface DesktopBridge {
  chooseFolder: (title: string) => Promise<string | undefined>;
  /** Where a dropped file or folder is. */
  pathOf: (file: File) => string;
  /** Selects it in the system's file manager, and opens nothing. */
  reveal: (path: string) => void;
  setMenus: (commands: MenuCommand[]) => void;
  onCommand: (listener: (id: string) => void) => void;
  onOpenMod: (listener: (folder: string) => void) => void;
  /** The window closes or reloads once the listener is done. */
  onSettle: (listener: () => Promise<unknown>) => void;
}

export const CHANNELS = {
  chooseFolder: 'choose-folder',
  reveal: 'reveal',
  setMenus: 'set-menus',
  command: 'command',
  settle: 'settle',
  settled: 'settled',
  openMod: 'open-mod',
} as const;
