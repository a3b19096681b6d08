import type { Framework } from '../framework.js';

export const jvmFrameworks: Framework[] = [];
