import type { Recording } from './shared/recording.js';

export const recording: Recording = {
  framework: 'mstest',
  basis: "Written from MSTest's documented rules of discovery, not from a run.",
  tests: [
    { file: 'HoseTests.cs', suite: 'HoseTests', name: 'Sprays', cases: 2, skipped: false },
    { file: 'HoseTests.cs', suite: 'HoseTests', name: 'Reaches', cases: 3, skipped: false },
    { file: 'HoseTests.cs', suite: 'HoseTests', name: 'Freezes', skipped: true },
    { file: 'HoseTests.cs', suite: 'HoseTests', name: 'HangsOnTheWall', skipped: false },
  ],
};
