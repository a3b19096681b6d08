import type { Framework } from '../framework.js';
import { pytest } from './pytest.js';
import { unittest } from './unittest.js';

export const pythonFrameworks: Framework[] = [pytest, unittest];
