import type { ResolvedMethod } from '../../languages/php/classes.js';
import type { Mark, PhpMethod } from '../../languages/php/outline.js';
import { combineStatuses, type Exclusion, type Status } from '../../model/test.js';
import type { GroupFilters } from './config.js';
import { marksAmong, nameIn, type PhpunitDialect } from './dialect.js';

/** Tells the status that running a method of one class gives a test, through its own stops and those it calls. */
export function statusReader(methods: Map<string, ResolvedMethod>, { stops }: PhpunitDialect) {
  const known = new Map<PhpMethod, Status>();
  return function statusOf({ member, overrides }: ResolvedMethod): Status {
    const earlier = known.get(member);
    if (earlier) return earlier;
    known.set(member, 'active');
    const own = member.stops.map(({ name, guarded }) => (guarded ? 'conditional' : stops[name]));
    const called = member.calls.map((call) => {
      const name = call.toLowerCase();
      const [overridden, ...rest] = overrides;
      if (name === `parent::${member.name.toLowerCase()}`)
        return overridden && statusOf({ ...overridden, overrides: rest });
      const method = methods.get(name.replace('parent::', ''));
      // Whether the call itself is under a condition is not known.
      return method && statusOf(method) !== 'active' ? 'conditional' : undefined;
    });
    const status = combineStatuses(...own, ...called);
    known.set(member, status);
    return status;
  };
}

export function statusOfMarks(marks: Mark[], dialect: PhpunitDialect): Status {
  return marks.some((mark) => dialect.requirements.test(nameIn(dialect, mark))) ? 'conditional' : 'active';
}

/** The line of the config that leaves out a test with these marks. */
export function exclusionByGroup(marks: Mark[], filters: GroupFilters, dialect: PhpunitDialect): Exclusion | undefined {
  const named = marksAmong(marks, dialect.groups, dialect).flatMap(({ values }) => values);
  const sizes = marksAmong(marks, dialect.sizes, dialect).map((mark) =>
    nameIn(dialect, mark).replace('@', '').toLowerCase(),
  );
  const groups = named.length + sizes.length > 0 ? [...named, ...sizes] : ['default'];
  const { include, exclude } = filters;
  const hit = exclude.find(({ name }) => groups.includes(name));
  if (hit) return { file: hit.file, line: hit.line, reason: `groups excludes ${hit.name}` };
  const [first] = include;
  if (!first || include.some(({ name }) => groups.includes(name))) return undefined;
  return {
    file: first.file,
    line: first.line,
    reason: `groups includes only ${include.map(({ name }) => name).join(', ')}`,
  };
}
