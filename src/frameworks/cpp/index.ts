import type { Framework } from '../framework.js';
import { gtest } from './gtest.js';

export const cppFrameworks: Framework[] = [gtest];
