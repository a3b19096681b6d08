import type { Framework } from '../framework.js';
import { cargoTest } from './cargo-test.js';

export const rustFrameworks: Framework[] = [cargoTest];
