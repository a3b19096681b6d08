import { rspec } from '../../src/runners/rspec.js';
import type { Recording } from './shared/recording.js';

export const recording: Recording = { runner: rspec };
