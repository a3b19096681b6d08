import type { Framework } from '../framework.js';

export const swiftFrameworks: Framework[] = [];
