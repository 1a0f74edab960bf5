import { pascalCase } from '../../pure/wording.ts';

const IN_USE = ['Wargroove', 'Verb', 'GrooveVerb', 'Events'];

/** A script's own table, named so that it hides neither the game's modules nor a constant. */
export function tableNameOf(id: string): string {
  const name = pascalCase(id);
  return name === '' || IN_USE.includes(name) || /^[A-Z_]{2,}$/.test(name) ? `My${name}` : name;
}

/** Lines to leave out are false. */
export type Line = string | false;

export function luaFunction(signature: string, ...body: Line[]): string {
  return [signature, ...body.filter((line) => line !== false).map((line) => line && `    ${line}`), 'end'].join('\n');
}

/** Paragraphs, with a blank line between them. */
export function luaScript(...paragraphs: (Line | Line[])[]): string {
  return `${paragraphs
    .map((lines) =>
      [lines]
        .flat()
        .filter((line) => line !== false)
        .join('\n'),
    )
    .filter(Boolean)
    .join('\n\n')}\n`;
}
