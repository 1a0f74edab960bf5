import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type DesktopBridge } from './bridge.ts';

const desktop: DesktopBridge = {
  chooseFolder: (title) => ipcRenderer.invoke(CHANNELS.chooseFolder, title) as Promise<string | undefined>,
  pathOf: (file) => webUtils.getPathForFile(file),
  reveal: (path) => ipcRenderer.send(CHANNELS.reveal, path),
  setMenus: (commands) => ipcRenderer.send(CHANNELS.setMenus, commands),
  onCommand: (listener) => void ipcRenderer.on(CHANNELS.command, (_, id: string) => listener(id)),
  onOpenMod: (listener) => void ipcRenderer.on(CHANNELS.openMod, (_, folder: string) => listener(folder)),
  onSettle: (listener) =>
    void ipcRenderer.on(CHANNELS.settle, () => void listener().finally(() => ipcRenderer.send(CHANNELS.settled))),
};

contextBridge.exposeInMainWorld('desktop', desktop);
