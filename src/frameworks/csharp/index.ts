import type { Framework } from '../framework.js';

export const csharpFrameworks: Framework[] = [];
