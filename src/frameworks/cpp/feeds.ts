import { type Invocation, spellingsOf } from '../../languages/cpp/expansion.js';
import { isHeader } from '../../languages/cpp/includes.js';
import type { Unit } from '../../languages/cpp/unit.js';
import { addCases, type Status } from '../../model/test.js';
import { countTypes, countValues, type Table } from './generators.js';
import type { TestKind, Vocabulary } from './vocabulary.js';

/** The cases that a suite's instantiations or type list give each of its tests. */
export interface Feed extends Table {
  status: Status;
}

interface Surroundings {
  invocations: Invocation[];
  unit: Unit;
  vocabulary: Vocabulary;
}

export function feedOf(suite: string, { fedBy }: TestKind, { invocations, unit, vocabulary }: Surroundings): Feed {
  if (!fedBy) return { cases: 1, rows: [], status: 'active' };
  const argument = ({ call, text, written }: Invocation, index: number | undefined) => {
    const span = index === undefined ? undefined : call.args[index];
    return span ? spellingsOf(text.slice(...span), unit, written.span[0]) : [];
  };
  const feeders = invocations
    .filter(({ call, written }) => fedBy.macros.includes(call.name) && written.guard?.reach !== 'never')
    .filter((invocation) => argument(invocation, fedBy.suite).includes(suite));
  const tables = feeders.map(({ call, text, written }) => {
    const [start] = call.args[fedBy.source] ?? [call.span[1]];
    const source = {
      text,
      span: [start, call.args.at(-1)?.[1] ?? start] as const,
      path: call === written ? unit.main.path : undefined,
    };
    return (fedBy.with === 'types' ? countTypes : countValues)(source, unit, written.span[0]);
  });
  const statuses = feeders.map((feeder): Status => {
    const disabled = argument(feeder, fedBy.prefix).map((prefix) => prefix.startsWith(vocabulary.disabledPrefix));
    if (disabled.includes(true)) return disabled.includes(false) ? 'conditional' : 'skipped';
    return feeder.written.guard || feeder.varies ? 'conditional' : 'active';
  });
  const rows = tables.flatMap((table, index) => (statuses[index] === 'skipped' ? [] : table.rows));
  const isComplete = fedBy.prefix === undefined ? feeders.length > 0 : isPrivate(suite, unit, invocations);
  if (!isComplete) return { cases: null, rows, status: 'active' };
  const status = (['active', 'conditional', 'skipped'] as const).find((best) => statuses.includes(best)) ?? 'active';
  const isSure = feeders.length === 1 || !statuses.includes('conditional');
  return {
    cases: isSure ? addCases(...tables.map(({ cases }) => cases)) : null,
    rows: status === 'skipped' ? tables.flatMap((table) => table.rows) : rows,
    status,
  };
}

/** Whether all of a suite's instantiations are in sight: no other file sees its fixture, and no unknown macro takes it. */
function isPrivate(suite: string, { main }: Unit, invocations: Invocation[]): boolean {
  const { classes, calls } = main.outline;
  if (isHeader(main.path) || !classes.some(({ name, isPart }) => name === suite && !isPart)) return false;
  if (/^[ \t]*#[ \t]*include.*\.(?:inc|inl|ipp|def|cc|cpp)[">]/m.test(main.text)) return false;
  const understood = new Set(invocations.map(({ written }) => written));
  return calls.every(
    (call) =>
      understood.has(call) ||
      /^(?:GTEST_ALLOW_UNINSTANTIATED|REGISTER_TYPED_TEST|TYPED_TEST_(?:SUITE|CASE)_P)/.test(call.name) ||
      !(call.name.includes('INSTANTIATE') || call.args.some((span) => main.text.slice(...span) === suite)),
  );
}
