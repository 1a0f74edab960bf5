// An ESLint rule. The published ones overlook imports of types, which tie files together just as much for a reader.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const known = new Map();

function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^\..*\.tsx?$/.test(fileName))
    .map(({ fileName, pos }) => ({ target: path.resolve(path.dirname(file), fileName), pos }));
}

/** An editor keeps ESLint running, so a file is read again when it has changed. */
function importsOf(file) {
  const modified = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (modified === undefined) return [];
  if (known.get(file)?.modified !== modified)
    known.set(file, { modified, imports: importsIn(file, fs.readFileSync(file, 'utf8')) });
  return known.get(file).imports;
}

/** The files by which imports lead from one to another, if they do. */
function wayTo(goal, file, seen) {
  if (file === goal) return [goal];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const { target } of importsOf(file)) {
    const rest = wayTo(goal, target, seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

export const noCircles = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const way = wayTo(filename, target, seen)?.map((file) => path.basename(file));
        if (way) report({ loc: sourceCode.getLocFromIndex(pos), message: `This closes a circle: ${way.join(' → ')}.` });
      }
    },
  }),
};
