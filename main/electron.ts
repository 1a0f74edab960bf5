// The desktop shell. It is kept short, since all else can be tested in a browser.
import fs from 'node:fs';
import path from 'node:path';
import { BrowserWindow, Menu, app, dialog, ipcMain, nativeTheme, protocol, screen, session, shell } from 'electron';
import { currentHost, userFolder } from '../app/support/host.ts';
import { PRODUCT_ROOT } from '../app/support/product.ts';
import { modFragment } from './address.ts';
import { type Launch, parseLaunch } from './desktop/arguments.ts';
import { CHANNELS, type MenuCommand } from './desktop/bridge.ts';
import { menuTemplate } from './desktop/menus.ts';
import { readWindowState, saveWindowState } from './desktop/window-state.ts';
import { Engine } from './engine/engine.ts';

const SCHEME = 'groovebench';
const host = currentHost();

function createWindow(folder: string | undefined): BrowserWindow {
  const { maximized, ...bounds } = readWindowState(
    host,
    screen.getAllDisplays().map(({ workArea }) => workArea),
  );
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 900,
    minHeight: 560,
    icon: path.join(PRODUCT_ROOT, 'dist', 'renderer', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1c22' : '#ffffff',
    webPreferences: {
      preload: path.join(PRODUCT_ROOT, 'dist', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () => saveWindowState(host, { ...window.getNormalBounds(), maximized: window.isMaximized() }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  void window.loadURL(`${SCHEME}://app/${modFragment(folder)}`);
  return window;
}

function connectBridge(window: BrowserWindow): void {
  const setMenus = (commands: MenuCommand[]): void =>
    Menu.setApplicationMenu(
      Menu.buildFromTemplate(
        menuTemplate(commands, host.platform, (id) => window.webContents.send(CHANNELS.command, id)),
      ),
    );
  setMenus([]);
  ipcMain.on(CHANNELS.setMenus, (_, commands: MenuCommand[]) => setMenus(commands));
  ipcMain.on(CHANNELS.reveal, (_, target: string) => shell.showItemInFolder(path.normalize(target)));
  ipcMain.handle(
    CHANNELS.chooseFolder,
    async (_, title: string) =>
      (await dialog.showOpenDialog(window, { title, properties: ['openDirectory', 'createDirectory'] })).filePaths[0],
  );
}

function run({ folder, ...options }: Launch): void {
  const engine = new Engine({ host, ...options });
  protocol.handle(SCHEME, (request) => engine.fetch(request));
  session.defaultSession.setPermissionRequestHandler((_, __, allow) => allow(false));
  const window = createWindow(folder);
  connectBridge(window);
  const show = (other: string | undefined): void => {
    if (other !== undefined) window.webContents.send(CHANNELS.openMod, other);
    if (window.isMinimized()) window.restore();
    window.focus();
  };
  app.on('second-instance', (_, __, ___, launch) => show((launch as Launch).folder));
  app.on('open-file', (_, file) => show(file));
  app.on('window-all-closed', () => void engine.stop().then(() => app.quit()));
}

// Run from a checkout, the first argument is the app's own folder.
const args = process.argv.slice(1);
const ownFolder = app.isPackaged ? -1 : args.findIndex((arg) => !arg.startsWith('-'));
const launch = parseLaunch(
  args.filter((_, index) => index !== ownFolder),
  process.cwd(),
);

const browserData = path.join(userFolder(host, 'cache'), 'desktop');
fs.mkdirSync(browserData, { recursive: true });
app.setPath('userData', browserData);
if (app.requestSingleInstanceLock(launch)) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // macOS names a folder that was dropped on the icon by this event, before the app is ready.
  app.once('open-file', (_, file) => (launch.folder = file));
  void app.whenReady().then(() => run(launch));
} else {
  app.quit();
}
