import { pytest } from '../../src/runners/pytest.js';
import type { Recording } from './shared/recording.js';

export const recording: Recording = { runner: pytest };
