import type { Recording } from './shared/recording.js';

export const recording: Recording = {
  framework: 'xctest',
  basis: "Written from XCTest's documented rules of discovery, not from a run.",
  tests: [
    { file: 'Tests/LiftTests/DoorTests.swift', suite: 'DoorTests', name: 'testOpens', skipped: false },
    { file: 'Tests/LiftTests/DoorTests.swift', suite: 'DoorTests', name: 'testReopens', skipped: true },
    { file: 'Tests/LiftTests/DoorTests+Closing.swift', suite: 'DoorTests', name: 'testCloses', skipped: false },
    { file: 'Tests/LiftTests/DoorTests.swift', suite: 'RearDoorTests', name: 'testOpens', skipped: false },
    { file: 'Tests/LiftTests/DoorTests.swift', suite: 'RearDoorTests', name: 'testReopens', skipped: false },
    { file: 'Tests/LiftTests/DoorTests.swift', suite: 'RearDoorTests', name: 'testCloses', skipped: false },
  ],
};
