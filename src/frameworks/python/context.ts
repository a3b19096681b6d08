import type { Environment } from '../../languages/python/names.js';
import type { Vocabulary } from './vocabulary.js';

/** What reading one file's tests takes. */
export interface Context extends Environment {
  vocabulary: Vocabulary;
}
