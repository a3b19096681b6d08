import type { Body, Call, Statement } from '../../languages/ruby/outline.js';
import { combineStatuses, multiplyCases, type Status } from '../../model/test.js';
import type { Excerpt } from '../definition.js';

/** What the code around a statement does to the tests that it declares. */
export interface Frame {
  cases: number | null;
  rows: Excerpt[];
  status: Status;
  /** The code runs with changing values, so a condition in it may hold for only some cases. */
  varies: boolean;
}

export const topFrame: Frame = { cases: 1, rows: [], status: 'active', varies: false };

/** The frame of a statement of `file`, given that of the block that holds it. */
export function enter<F extends Frame>(frame: F, { reach }: Statement, file: string): F {
  if (!reach) return frame;
  return {
    ...frame,
    cases: frame.varies && reach.when ? null : multiplyCases(frame.cases, reach.times),
    rows: [...frame.rows, ...reach.rows.map((span) => ({ file, span }))],
    status: combineStatuses(frame.status, reach.when && (reach.when === 'never' ? 'skipped' : 'conditional')),
    varies: frame.varies || reach.looped === true,
  };
}

/** The frame in the block of an unknown call, which may run it any number of times. */
export function enterUnknown<F extends Frame>(frame: F, call: Call): F {
  return /^(included|(class|module|instance)_(eval|exec))$/.test(call.name) ? frame : { ...frame, cases: null };
}

/** A block that makes another class, or is kept for later, declares nothing here. */
export function isDetached({ name }: Call): boolean {
  return /^(new|lambda|proc|configure|define|matcher)$/.test(name);
}

/** `stops` gives the status of each call that ends a test. */
export function statusOfBody(body: Body | undefined, stops: Record<string, Status>): Status {
  const statuses = body?.stops.map(({ name, guarded }) => stops[name] && (guarded ? 'conditional' : stops[name]));
  return combineStatuses(...(statuses ?? []));
}

/** The status of one definition that runs in several places: it is off only if it is off in all of them. */
export function statusAcross(statuses: Status[]): Status {
  const collected = statuses.filter((status) => status !== 'excluded');
  if (collected.length === 0) return 'excluded';
  if (collected.includes('focused')) return 'focused';
  // One more use under a condition takes nothing away from the others.
  if (collected.includes('active') && collected.every((status) => /active|conditional/.test(status))) return 'active';
  return collected.includes('active') || collected.includes('conditional')
    ? 'conditional'
    : combineStatuses(...collected);
}

/** A group's description, joined as both frameworks print it. */
export function describedBy({ values: [subject, detail] }: Call): string {
  if (!subject) return '';
  if (detail?.kind !== 'string' && detail?.kind !== 'template') return subject.text;
  return `${subject.text}${subject.kind === 'constant' && /^(#|::|\.)/.test(detail.text) ? '' : ' '}${detail.text}`;
}

/** A call's title, or one made of its code. */
export function titleOf({ name, values: [title], block }: Call): { name: string; unnamed?: boolean } {
  return title?.text && title.kind !== 'keyword'
    ? { name: title.text }
    : { name: block?.summary || name, unnamed: true };
}
