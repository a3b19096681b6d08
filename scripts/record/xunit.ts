import type { Recording } from './shared/recording.js';

export const recording: Recording = {
  framework: 'xunit',
  basis: "Written from xUnit's documented rules of discovery, not from a run.",
  tests: [
    { file: 'TimerTests.cs', suite: 'TimerTests', name: 'Rings', cases: 4, skipped: false },
    { file: 'TimerTests.cs', suite: 'TimerTests', name: 'WrapsAround', skipped: true },
    { file: 'TimerTests.cs', suite: 'TimerTests', name: 'IsAudible', skipped: true },
    { file: 'TimerTests.cs', suite: 'TimerTests', name: 'SwitchesOn', skipped: false },
    { file: 'TimerTests.cs', suite: 'WhenPaused', name: 'HoldsStill', skipped: false },
  ],
};
