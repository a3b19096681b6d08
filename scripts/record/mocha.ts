import { mocha } from '../../src/runners/mocha.js';
import { npmInstall } from './shared/npm.js';
import type { Recording } from './shared/recording.js';

export const recording: Recording = {
  runner: mocha,
  prepare: npmInstall,
  folders: ['packages/loans', 'packages/tdd', 'packages/plain'],
};
