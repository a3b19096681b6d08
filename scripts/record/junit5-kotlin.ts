import { jupiter } from './junit5.js';
import { jvmRunner } from './shared/jvm.js';
import type { Recording } from './shared/recording.js';

export const recording: Recording = { runner: jvmRunner({ ...jupiter, jars: [...jupiter.jars, 'kotlin-stdlib'] }) };
