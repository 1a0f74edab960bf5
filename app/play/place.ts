export interface Place {
  /** From the mod's folder. */
  file: string;
  line: number;
}
