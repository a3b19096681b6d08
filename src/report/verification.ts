import type { Verification } from '../model/verification.js';
import { count, formatNumber, inertLine, visible } from './plain.js';

/** Each difference on a line, then the verdict. */
export function verificationText({ runs, matched, differences, unchecked, problems }: Verification): string {
  const asked = runs.flatMap((run) => ('version' in run ? `${run.version} in ${run.cwd}` : []));
  const rest = Object.entries(unchecked).map(([framework, tests]) => `${formatNumber(tests)} of ${framework}`);
  const verdict = `${count(matched, 'test')} matched, with ${count(differences.length, 'difference')}`;
  return lines([
    ...differences.map(({ message }) => message),
    ...problems.map(({ file, reason }) => `${file} could not be fully read: ${reason}`),
    asked.length > 0 ? `${verdict} (${asked.join('; ')}).` : 'No runner gave a list.',
    ...(rest.length > 0 ? [`Not checked: ${rest.join(', ')}.`] : []),
  ]);
}

/** Why runners gave no list; empty if all did. */
export function runnerFailuresText({ runs }: Verification): string {
  return lines(
    runs.flatMap((run) => ('error' in run ? `rollcall: in ${run.cwd}, ${run.error.message}`.split('\n') : [])),
  );
}

function lines(texts: string[]): string {
  return texts.map((text) => `${inertLine(visible(text))}\n`).join('');
}
