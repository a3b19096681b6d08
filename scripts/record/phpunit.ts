import { phpunit } from '../../src/runners/phpunit.js';
import type { Recording } from './shared/recording.js';

export const recording: Recording = { runner: phpunit };
