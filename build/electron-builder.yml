appId: app.groovebench
productName: Groovebench
icon: build/icon.png
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null
directories:
  output: release
# The engine runs on worker threads and loads native and WebAssembly modules, which all want real files.
asar: false
# sharp ships its binaries ready-made.
npmRebuild: false
files:
  - dist/**
  - bin/**
  - schemas/**
  - sample-mods/**
  - '!sample-mods/*/assets/**'
  # Native sharp crashes inside Electron on Linux (electron/electron#46323). Its WebAssembly build stays.
  - '!**/node_modules/@img/sharp-{linux,libvips-linux}*/**'
extraResources:
  - { from: dist/THIRD-PARTY-NOTICES.txt, to: THIRD-PARTY-NOTICES.txt }
win:
  target: [nsis, portable]
nsis:
  include: build/installer.nsh
  oneClick: false
  allowToChangeInstallationDirectory: true
  artifactName: ${productName}-${version}-setup.${ext}
portable:
  # A folder for each launch, since a launch empties its folder. The docs ask for false here, but the code wants true.
  unpackDirName: true
  artifactName: ${productName}-${version}-portable.${ext}
linux:
  target: [AppImage, tar.gz]
  category: Development
mac:
  target: dmg
  category: public.app-category.developer-tools
  # Signed ad hoc, which Apple silicon needs to run it at all.
  identity: '-'
  hardenedRuntime: false
