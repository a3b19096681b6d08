import { vitest } from '../../src/runners/vitest.js';
import { npmInstall } from './shared/npm.js';
import type { Recording } from './shared/recording.js';

export const recording: Recording = { runner: vitest, prepare: npmInstall };
