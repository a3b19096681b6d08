import type { Framework } from '../framework.js';
import { phpunit } from './phpunit.js';

export const phpFrameworks: Framework[] = [phpunit];
