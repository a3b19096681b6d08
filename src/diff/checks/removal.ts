import type { Fact } from '../outcome.js';
import { isLive } from './check.js';
import type { Host } from './hosts.js';
import type { Departure } from './rewrites.js';
import { quote } from './text.js';

/** Tells where a removed test's checks went, or else how many were lost. */
export function removal({ reading, heirs }: Departure, rewrite: Host | undefined): Fact {
  if (heirs.length > 0) return { kind: 'removed', reason: `Merged into ${namesOf(heirs)}` };
  if (rewrite) return { kind: 'removed', reason: `Rewritten as ${namesOf([rewrite])}` };
  const assertions = reading?.checks.filter(
    (check, index, all) =>
      isLive(check) && (check.written !== all[index - 1]?.written || check.key === all[index - 1]?.key),
  );
  const count = assertions?.length ?? 0;
  return count === 0
    ? { kind: 'removed' }
    : { kind: 'removed', reason: `Removed (had ${count} assertion${count === 1 ? '' : 's'})` };
}

function namesOf(hosts: Host[]): string {
  const names = hosts.slice(0, 2).map(({ outcome }) => quote(outcome.after?.test.name ?? ''));
  return hosts.length > 2 ? `${names.join(', ')} and ${hosts.length - 2} more` : names.join(' and ');
}
