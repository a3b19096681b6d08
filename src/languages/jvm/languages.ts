import { outlineJava } from '../java/outline.js';
import { findVoidBodies } from '../java/skipping.js';
import { outlineKotlin } from '../kotlin/outline.js';
import { prepareKotlin } from '../kotlin/prepare.js';
import type { Language, OutlinedFile, Project } from '../language.js';
import { type Classpath, type FoundType, outlineAt } from './classpath.js';
import { ancestryOf } from './hierarchy.js';
import { influenceOf } from './influence.js';
import { leavesOut } from './layout.js';
import { type Marker, markersOf } from './markers.js';
import type { JvmOutline } from './outline.js';

const shared = {
  imports: importsOf,
  influence: (path: string, project: Project) => influenceOf(path, classpathOf(project)),
  leavesOut,
};

export const java: Language<JvmOutline> = {
  ...shared,
  name: 'java',
  extensions: ['.java'],
  grammar: () => 'java',
  outline: outlineJava,
  skipping: { find: findVoidBodies },
  lexis: { comments: ['line_comment', 'block_comment'], strings: ['string_literal', 'character_literal'] },
  recovery: {
    start: /^(?:(?:@\w+(?:\([^()]*\))?|public|protected|private|static|final|default) +)*void +\w+ *\(/,
    standalone: (method) => `class Standalone {\n${method}\n}`,
  },
};

export const kotlin: Language<JvmOutline> = {
  ...shared,
  name: 'kotlin',
  extensions: ['.kt'],
  grammar: () => 'kotlin',
  prepare: prepareKotlin,
  outline: outlineKotlin,
  lexis: {
    comments: ['line_comment', 'block_comment'],
    strings: ['string_literal', 'multiline_string_literal', 'character_literal'],
  },
  recovery: {
    start: /^(?:(?:@\w+(?:\([^()]*\))?|[a-z]+) +)*fun |^(?:[\w`]+\()?"[^"]*"\)?(?:\.config\(.*\)| -| \w+)? *\{/,
    standalone: (definition) => `fun standalone() {\n${definition.replace(/^(?:\w+ +)*(?=fun )/, '')}\n}`,
  },
  declarations:
    /(?:\b(?:class|interface|object) +|\bfun [^(\n]{0,99}(?:Spec|Scope|Context)\w*\.|\b(?:fun|val) (?:<[^(\n]{0,99}> *)?(?=[^={]{1,500}[={]\s*(?:return\s+)?[a-z]+Spec\s*\{))(\w+)/g,
};

export function classpathOf(project: Project): Classpath {
  return { project, java, kotlin };
}

/** What the file imports or names in full, and likewise for its classes' ancestors and its own annotations. */
async function importsOf({ path, outline, project }: OutlinedFile<JvmOutline>): Promise<string[]> {
  const classpath = classpathOf(project);
  const paths = new Set([path]);
  const names = new Set<string>();
  for (const declaration of outline.types) {
    const { classes, external } = await ancestryOf({ path, declaration }, classpath);
    for (const name of external) names.add(name);
    for (const found of classes) {
      paths.add(found.path);
      for (const marker of await markersUsedIn(found, classpath)) {
        paths.add(marker.owner.path);
        if (marker.names.length === 1) names.add(marker.names.join());
      }
    }
  }
  const outlines = await Promise.all([...paths].map((file) => outlineAt(file, classpath)));
  const imported = outlines.flatMap((other) =>
    other ? [...other.imports.map(([, name]) => name), ...other.wildcards] : [],
  );
  return [...new Set([...imported, ...names])];
}

/** One of each annotation on a type and its methods. A base's are asked for by every subclass. */
function markersUsedIn(found: FoundType, classpath: Classpath): Promise<Marker[]> {
  const { path, declaration } = found;
  return classpath.project.memo(`jvm markers ${path} ${declaration.span[0]}`, () => {
    const written = [declaration, ...declaration.methods].flatMap(({ annotations }) => annotations);
    const distinct = new Map(written.map((annotation) => [annotation.name, annotation]));
    return markersOf([...distinct.values()], found, classpath);
  });
}
