import { expect } from 'vitest';
import { readAnswers } from '../../../conformance/read-answers';
import { bundle } from '../../support/bundle';
import { replays } from '../programs/replay-all';

const ROWS_A_TABLE = 200;

const sample = Object.fromEntries(
  replays.map(({ table }) => {
    const rows = readAnswers(table);
    return [table, rows.filter((_, index) => index % Math.ceil(rows.length / ROWS_A_TABLE) === 0)];
  }),
);

/** An expression that puts a sample of Guava's answers to the packages, and promises a report. */
export const REPLAY = `replayAll(JSON.parse(${JSON.stringify(JSON.stringify(sample))}))`;

/** A module with a statement that may use {@link REPLAY}. */
export function replaySource(statement) {
  return `import { replayAll } from './test/release/programs/replay-all';\n${statement}`;
}

/** The same as a bundle. It is unminified, since reflect reads the names of parameters. */
export function replayProgram(statement, options = {}) {
  return bundle(replaySource(statement), { minify: false, ...options });
}

export function expectAgreement(printed, backend) {
  const checked = replays.reduce((count, { table }) => count + sample[table].length, 1);
  expect(JSON.parse(/REPORT (.*)/.exec(printed)[1])).toEqual({ checked, faults: [], backend });
}
