import type { Framework } from '../framework.js';
import { minitest } from './minitest.js';
import { rspec } from './rspec.js';

export const rubyFrameworks: Framework[] = [rspec, minitest];
