// The package's main entry is a UMD script that Node loads as a module with no exports.
declare module 'maxrects-packer/dist/maxrects-packer.mjs' {
  export { MaxRectsPacker } from 'maxrects-packer';
}
