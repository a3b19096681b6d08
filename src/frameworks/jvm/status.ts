import { meaningsOf, outlineAt } from '../../languages/jvm/classpath.js';
import { type Marker, markersNamed } from '../../languages/jvm/markers.js';
import { type Guard, simpleName, type Value } from '../../languages/jvm/outline.js';
import { combineStatuses, type Status } from '../../model/test.js';
import type { Span } from '../../syntax/nodes.js';
import type { Declaration, GuardRule, MethodRules, TestClass, TestMethod } from './rules.js';
import { constantOf } from './tables.js';
import { chainOf } from './test-classes.js';

export function statusOfMarkers(
  markers: Marker[],
  { skips, conditions }: Pick<MethodRules, 'skips' | 'conditions'>,
): Status {
  if (markersNamed(markers, skips).length > 0) return 'skipped';
  return markersNamed(markers, conditions).length > 0 ? 'conditional' : 'active';
}

/** What an `enabled` argument makes of a test. */
export function statusOfSwitch(value: Value | undefined): Status {
  if (!value) return 'active';
  if (value.kind !== 'literal') return 'conditional';
  return value.text === 'false' ? 'skipped' : 'active';
}

/** What a class, its set-up methods and the classes around it make of every test in it. */
export async function statusOfClass(testClass: TestClass, rules: MethodRules): Promise<Status> {
  const statuses: Status[] = [];
  for (const { found, markers, methods } of chainOf(testClass)) {
    const applying = markers.filter(
      ({ on }) => rules.inheritsSkips || on === found.declaration || on.kind === 'interface',
    );
    statuses.push(statusOfMarkers(applying, rules));
    for (const setUp of methods.filter(({ markers }) => markersNamed(markers, rules.setUps).length > 0)) {
      statuses.push(...(await guardsIn(setUp, testClass, rules)).map(({ status }) => status));
    }
  }
  return combineStatuses(...statuses);
}

/** What a test's own markers and guards make of it, and the statements that are there only for that. */
export async function statusOfTest(
  test: TestMethod,
  testClass: TestClass,
  rules: MethodRules,
): Promise<{ status: Status; statements: Span[] }> {
  const statuses = [statusOfMarkers(test.markers, rules)];
  if (rules.enabledArgument) {
    for (const { arguments: given, owner } of test.marks) {
      statuses.push(statusOfSwitch(await constantOf(given[rules.enabledArgument], owner, testClass.classpath)));
    }
  }
  // A runner that goes by name takes a failed assumption for an error.
  const guards = test.marks.length > 0 ? await guardsIn(test, testClass, rules) : [];
  return {
    status: combineStatuses(...statuses, ...guards.map(({ status }) => status)),
    statements: guards.flatMap(({ statement }) => (statement ? [statement] : [])),
  };
}

async function guardsIn({ method, owner }: Declaration, { classpath }: TestClass, rules: MethodRules) {
  const outline = method.guards && (await outlineAt(owner.path, classpath));
  if (!outline) return [];
  return (method.guards ?? []).flatMap((guard) => {
    const owners = guard.receiver
      ? [simpleName(guard.receiver)]
      : meaningsOf(guard.name, outline).map((name) => name.split('.').at(-2));
    const rule = rules.guards?.find(({ name, owner }) => name === guard.name && (!owner || owners.includes(owner)));
    return rule ? { status: statusOfGuard(guard, rule), statement: guard.statement } : [];
  });
}

function statusOfGuard({ constant, nested }: Guard, { skipsOn }: GuardRule): Status {
  if (skipsOn === 'always' || (skipsOn !== undefined && constant === skipsOn))
    return nested ? 'conditional' : 'skipped';
  return skipsOn === undefined || constant === undefined ? 'conditional' : 'active';
}
