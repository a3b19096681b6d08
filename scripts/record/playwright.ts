import { playwright } from '../../src/runners/playwright.js';
import { npmInstall } from './shared/npm.js';
import type { Recording } from './shared/recording.js';

export const recording: Recording = { runner: playwright, prepare: npmInstall };
