import type { Framework } from '../framework.js';
import { junit4 } from './junit4.js';
import { junit5 } from './junit5.js';
import { kotest } from './kotest.js';
import { testng } from './testng.js';

export const jvmFrameworks: Framework[] = [junit5, junit4, testng, kotest];
