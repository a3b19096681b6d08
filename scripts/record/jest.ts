import { jest } from '../../src/runners/jest.js';
import { npmInstall } from './shared/npm.js';
import type { Recording } from './shared/recording.js';

export const recording: Recording = { runner: jest, prepare: npmInstall };
