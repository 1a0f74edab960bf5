; The app writes this launcher when it starts: see main/desktop/command.ts.
!macro customUnInstall
  ReadEnvStr $0 LOCALAPPDATA
  Delete "$0\Microsoft\WindowsApps\groovebench.cmd"
!macroend
