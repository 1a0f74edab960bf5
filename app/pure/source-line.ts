export interface SourceLine {
  /** From the mod's folder. */
  file: string;
  line: number;
}
