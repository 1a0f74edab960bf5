/** The sentences of steps are written for any number. */
export function withSingulars(sentence: string): string {
  return sentence
    .replace(/(?<![^ (])1 turns have passed/g, '1 turn has passed')
    .replace(/(?<![^ (])1 (opponent|star)s\b/g, '1 $1');
}
