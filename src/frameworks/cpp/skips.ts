import type { Block } from '../../languages/cpp/blocks.js';
import type { CppClass, Method } from '../../languages/cpp/outline.js';
import type { Unit } from '../../languages/cpp/unit.js';
import { type FoundClass, type Hierarchy, lineageOf, membersOf } from '../../languages/inheritance.js';
import { combineStatuses, type Status } from '../../model/test.js';
import type { Span } from '../../syntax/nodes.js';
import type { Vocabulary } from './vocabulary.js';

export interface Skip {
  span: Span;
  status: Status;
}

/** The statements of a block that skip, directly or through a macro of the repository. */
export function skipsIn({ steps }: Block, unit: Unit, { skips }: Vocabulary): Skip[] {
  const verdicts = new Map<string, Status>(skips.map((name) => [name, 'skipped']));
  const statusOf = (name: string): Status => {
    const known = verdicts.get(name);
    if (known) return known;
    // Also what a macro that refers to itself comes to.
    verdicts.set(name, 'active');
    const statuses = unit.definitions(name, Number.POSITIVE_INFINITY).map(({ body = [], guard }) => {
      const status = combineStatuses(...body.map(statusOf));
      return underCondition(status, guard !== undefined || body.some((word) => /^(?:if|switch|for|\?)$/.test(word)));
    });
    const status = combineStatuses(...statuses);
    verdicts.set(name, status);
    return status;
  };
  return steps
    .map(({ name, span, certain }) => ({ span, status: underCondition(statusOf(name), !certain) }))
    .filter(({ status }) => status !== 'active');
}

function underCondition(status: Status, isConditional: boolean): Status {
  return isConditional && status === 'skipped' ? 'conditional' : status;
}

/** What a fixture's set-up methods, its own or inherited, do to its tests. */
export async function fixtureStatus(name: string, unit: Unit, vocabulary: Vocabulary): Promise<Status> {
  const [fixture] = classesNamed(name, unit);
  if (!fixture) return 'active';
  const hierarchy = hierarchyOf(unit);
  const statuses = membersOf(await lineageOf(fixture, hierarchy), hierarchy).map((resolved) =>
    // An overridden method runs only if the one that overrides it calls it.
    [resolved, ...resolved.overrides].reduceRight<Status>((inherited, { member: { name, block } }) => {
      const calls = block.steps.filter((step) => step.name === name);
      return combineStatuses(
        ...skipsIn(block, unit, vocabulary).map(({ status }) => status),
        ...calls.map(({ certain }) => underCondition(inherited, !certain)),
      );
    }, 'active'),
  );
  return combineStatuses(...statuses);
}

function classesNamed(name: string, { files }: Unit): FoundClass<CppClass>[] {
  return files.flatMap(({ path, outline }) =>
    outline.classes.filter((declaration) => declaration.name === name).map((declaration) => ({ path, declaration })),
  );
}

function hierarchyOf(unit: Unit): Hierarchy<CppClass, Method> {
  return {
    parents: async ({ declaration }) => declaration.bases.map((base) => classesNamed(base, unit)[0] ?? base),
    parts: async ({ declaration }) => classesNamed(declaration.name, unit),
    members: ({ methods }) => methods,
    key: ({ name }) => name,
  };
}
