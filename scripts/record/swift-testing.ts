import type { Recording } from './shared/recording.js';

export const recording: Recording = {
  framework: 'swift-testing',
  basis: "Written from Swift Testing's documented rules of discovery, not from a run.",
  tests: [
    { file: 'Tests/LiftTests/CabinTests.swift', suite: '', name: 'starts', skipped: false },
    { file: 'Tests/LiftTests/CabinTests.swift', suite: 'CabinTests', name: 'travels', cases: 6, skipped: false },
    { file: 'Tests/LiftTests/CabinTests.swift', suite: 'CabinTests', name: 'announces', cases: 2, skipped: false },
    { file: 'Tests/LiftTests/CabinTests.swift', suite: 'Load', name: 'refusesTooMuch', skipped: true },
  ],
};
