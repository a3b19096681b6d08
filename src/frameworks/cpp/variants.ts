import type { Guard } from '../../languages/cpp/tokens.js';
import { groupBy } from '../../model/groups.js';
import { combineStatuses, type Status } from '../../model/test.js';
import type { TestDefinition } from '../definition.js';

/** A definition with the status that it has in the builds that compile it. */
export interface Variant {
  test: TestDefinition;
  guard?: Guard;
}

/** A test that is written once for each branch of an `#if` is one test: no build has two of a name. */
export function mergeVariants(variants: Variant[]): TestDefinition[] {
  let unguarded = 0;
  const groups = groupBy(variants, ({ test, guard }) => (guard ? identify(test) : String(unguarded++)));
  const everywhere = new Set(variants.filter(({ guard }) => !guard).map(({ test }) => identify(test)));
  return [...groups].flatMap(([key, group]) => {
    const live = group.filter(({ guard }) => guard?.reach !== 'never');
    if (live.length > 0) return merge(live);
    return everywhere.has(key) ? [] : group.slice(0, 1).map(({ test }) => test);
  });
}

function identify({ plainSuite, plainName }: TestDefinition): string {
  return `${plainSuite}.${plainName}`;
}

function merge(variants: Variant[]): TestDefinition[] {
  const tests = variants.map(({ test }) => test);
  const lead = tests.find(({ status }) => status === 'active' || status === 'conditional') ?? tests[0];
  if (!lead) return [];
  const lines = variants.map(({ guard }) => guard?.line);
  const isEverywhere = variants.some(({ guard }) => !guard || guard.completes?.every((line) => lines.includes(line)));
  const reach: Status = isEverywhere && tests.every(({ status }) => status === lead.status) ? 'active' : 'conditional';
  const source = { ...lead.source, body: tests.flatMap((test) => test.source.body) };
  return [{ ...lead, status: combineStatuses(lead.status, reach), source }];
}
