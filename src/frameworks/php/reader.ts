import { lineageOf } from '../../languages/inheritance.js';
import { methodsOf, phpHierarchy } from '../../languages/php/classes.js';
import type { PhpClass, PhpMethod, PhpOutline } from '../../languages/php/outline.js';
import { combineStatuses, type Exclusion } from '../../model/test.js';
import { placeMember, type TestDefinition } from '../definition.js';
import type { ClaimedFile, TestReader } from '../framework.js';
import { groupFiltersOf } from './config.js';
import { isPhpunitTerm, marksAmong, type PhpunitDialect, withTerms } from './dialect.js';
import { dataSetsOf } from './providers.js';
import { exclusionByGroup, statusOfMarks, statusReader } from './status.js';

export function phpunitReader(dialect: PhpunitDialect): TestReader<PhpOutline> {
  return {
    words: Object.keys(dialect.stops),
    considers: (path) => /test|(^|\/)specs?\//i.test(path),
    mayFind: (text) => /\bclass\s+\w+\s+extends\b/i.test(text),
    extension: { takes: isPhpunitTerm, with: (terms) => phpunitReader(withTerms(dialect, terms)) },
    async read(file) {
      const classes = file.outline.classes.filter(({ concrete, parent }) => concrete && parent);
      return (await Promise.all(classes.map((declaration) => readClass(declaration, file, dialect)))).flat();
    },
  };
}

async function readClass(declaration: PhpClass, file: ClaimedFile<PhpOutline>, dialect: PhpunitDialect) {
  const { path, project, scope } = file;
  const runBy = { path, declaration };
  const hierarchy = phpHierarchy(project);
  const lineage = await lineageOf(runBy, hierarchy);
  // A package's base class can have any name, but then the runner's own convention speaks for the class.
  const isConventional = /(^|\/)tests?\/.*Test\.php$/i.test(path) && path.endsWith(`/${declaration.name}.php`);
  if (!lineage.external.some((base) => dialect.bases.test(base) || (isConventional && base.includes('\\')))) return [];

  const methods = methodsOf(lineage, hierarchy);
  const statusOf = statusReader(methods, dialect);
  const hooks = [...methods.values()].filter(({ member }) => isHook(member, dialect));
  const hooked = combineStatuses(...hooks.map(statusOf));
  const tests: TestDefinition[] = [];
  for (const method of [...methods.values()].filter(({ member }) => isTest(member, dialect))) {
    const { member, owner } = method;
    const marks = [...declaration.marks, ...member.marks];
    const { cases, rows } = (await dataSetsOf(method, lineage, project, dialect)) ?? { cases: 1, rows: [] };
    const excludedBy = scope
      ? exclusionByGroup(marks, groupFiltersOf(scope), dialect)
      : exclusionByName(path, declaration);
    const expectations = marksAmong(member.marks, dialect.expectations, dialect).map(({ span }) => span);
    tests.push({
      suite: [declaration.name],
      name: member.name,
      title: marksAmong(member.marks, dialect.titles, dialect)[0]?.values[0],
      ...placeMember(runBy, owner, member),
      // The runner reports a test whose providers are empty once, without running it.
      status: combineStatuses(
        hooked,
        statusOf(method),
        statusOfMarks(marks, dialect),
        cases === 0 ? 'skipped' : undefined,
        excludedBy && 'excluded',
      ),
      cases: cases === 0 ? null : cases,
      excludedBy,
      source: { file: owner.path, whole: member.span, body: [...expectations, ...member.body], rows },
      needs: [...new Set(lineage.classes.map((ancestor) => ancestor.path))],
    });
  }
  return tests;
}

function isTest({ name, isPublic, marks }: PhpMethod, dialect: PhpunitDialect): boolean {
  return isPublic && (name.startsWith(dialect.prefix) || marksAmong(marks, dialect.tests, dialect).length > 0);
}

function isHook({ name, marks }: PhpMethod, dialect: PhpunitDialect): boolean {
  return dialect.hooks.includes(name) || marksAmong(marks, dialect.hooks, dialect).length > 0;
}

/** Without a config, the runner searches folders for files with its default suffix. */
function exclusionByName(path: string, { line }: PhpClass): Exclusion | undefined {
  return path.endsWith('Test.php')
    ? undefined
    : { file: path, line, reason: "the file's name doesn't end in Test.php" };
}
