import type { Coverage } from '../../findings/coverage.ts';
import type { Findings } from '../../findings/findings.ts';
import { withoutPosition } from '../../match/faults/fault.ts';
import type { Observer } from '../../match/observer.ts';
import { Sandbox } from '../../match/sandbox.ts';
import { type Evaluation, ScriptRunner } from './script-runner.ts';

export interface TestResult {
  file: string;
  name: string;
  passed: boolean;
  /** Of the failure, or else of the test. */
  line: number;
  message?: string;
  /** It needs what the sandbox lacks, so it has neither passed nor failed. */
  skipped?: boolean;
}

export interface TestRunner {
  sandbox: Sandbox;
  scripts: ScriptRunner;
  findings: Findings;
  coverage: Coverage;
  /** Hears of each verb that a test uses. */
  observer: Observer;
}

function attempt(
  { sandbox, scripts, findings, coverage }: TestRunner,
  test: Omit<TestResult, 'passed'>,
  ...call: [string, unknown]
): TestResult & Evaluation {
  const { result, interruption } = scripts.evaluate(...call);
  if (interruption) {
    const { isInconclusive, isLate, message, place } = interruption;
    if (isInconclusive) findings.addInconclusive(interruption);
    else if (place) findings.addFault(interruption);
    return {
      ...test,
      passed: false,
      ...(isInconclusive ? { skipped: true, message: isLate ? message : `it needs ${message}` } : { message }),
    };
  }
  coverage.add(sandbox.newHits());
  if (!result?.failure) return { ...test, passed: true, tests: result?.tests };
  const { message, frames } = result.failure;
  // A test may call the mod's functions itself.
  const fault = sandbox.faultOf(message, frames);
  const within =
    frames[0]?.source === fault.place?.file && fault.place ? ` (${fault.place.file}:${fault.place.line})` : '';
  const line = frames.find(({ source }) => source === test.file)?.line ?? test.line;
  return { ...test, passed: false, line, message: withoutPosition(message) + within };
}

/** Runs the mod's `tests/*.lua`, each test from the same fresh state. */
export function runWrittenTests(runner: TestRunner, filter: string, onTest: (name: string) => void): TestResult[] {
  const { sandbox, findings, observer } = runner;
  const isWanted = (...texts: string[]): boolean =>
    texts.some((text) => text.toLowerCase().includes(filter.toLowerCase()));
  return sandbox.playset.tests.flatMap(({ file }) => {
    sandbox.reset({
      ...findings.observer(),
      ...observer,
      fault: (fault) => fault.place && findings.addFault(fault),
      violation: (violation) => findings.addViolation(violation),
      checksFog: true,
    });
    const { tests = [], ...loading } = attempt(runner, { file, name: 'The file loads', line: 1 }, 'listTests', file);
    if (!loading.passed) return [loading];
    const loaded = sandbox.save();
    return tests.flatMap(({ name, line }, index) => {
      if (!isWanted(name, file)) return [];
      onTest(name);
      sandbox.restore(loaded);
      const { passed, message, skipped, ...where } = attempt(runner, { file, name, line }, 'runTest', index + 1);
      return [{ file, name, passed, line: where.line, message, skipped }];
    });
  });
}
