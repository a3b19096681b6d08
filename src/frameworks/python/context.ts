import type { Project } from '../../languages/language.js';
import { python } from '../../languages/python/index.js';
import type { Environment } from '../../languages/python/names.js';
import type { Binding } from '../../languages/python/outline.js';
import type { Role } from './members.js';
import type { Vocabulary } from './vocabulary.js';

/** What reading one file's tests takes. */
export interface Context extends Environment {
  vocabulary: Vocabulary;
  /** What the members met so far are, since a base's come up again in each of its subclasses. */
  roles: Map<Binding, Role>;
}

/** A context in which nothing has been looked up yet. */
export function createContext(project: Project, roots: string[], vocabulary: Vocabulary): Context {
  return { project, language: python, roots, vocabulary, visited: new Set(), imported: new Map(), roles: new Map() };
}
