/** Keys and list indexes, from the root of a file. */
export type YamlPath = readonly (string | number)[];

export type YamlValue = string | number | boolean | readonly YamlValue[] | { readonly [key: string]: YamlValue };

/** `set` creates whatever is missing on the way, and appends at any index after a list's last. */
export type YamlOperation =
  | { type: 'set'; path: YamlPath; value: YamlValue }
  | { type: 'remove'; path: YamlPath }
  | { type: 'rename'; path: YamlPath; key: string }
  /** Swaps a list's item with the next. */
  | { type: 'swap'; path: YamlPath }
  /** Puts an item, written as YAML without its dash, before the one at the path or after the last. */
  | { type: 'insert'; path: YamlPath; yaml: string }
  /** Takes a list's item, with its comments, to where `insert` would put it. */
  | { type: 'move'; path: YamlPath; to: YamlPath };
