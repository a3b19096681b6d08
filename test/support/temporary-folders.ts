import { afterAll } from 'vitest';
import { removeTemporaryFolders } from './repository.js';

// Vitest ends its workers with a signal, so their exit handlers don't run.
afterAll(removeTemporaryFolders);
