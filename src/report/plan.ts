import { groupBy } from '../model/groups.js';
import type { Command, Plan } from '../model/plan.js';
import { clip, count, visible } from './plain.js';

const caveat = 'This is not impact analysis: an unchanged test that the change may break is not run.';
const noteBytes = 1000;

/** The plan for a POSIX shell at the repository's root: one command a line, and all else in comments. */
export function planScript({ commands, tests, unplanned }: Plan): string {
  const heading = tests > 0 ? `Runs ${count(tests, 'added or changed test')}.` : 'There is nothing to run.';
  const gaps = [...groupBy(unplanned, ({ file, reason }) => `${file}: ${reason}`)].map(
    ([why, group]) => `No command for ${count(group.length, 'test')} in ${why}`,
  );
  const lines = [
    comment(`${heading} ${caveat}`),
    ...commands.flatMap((command) => [
      ...command.notes.map((note) => comment(clip(note, noteBytes))),
      commandLine(command),
    ]),
    ...gaps.map(comment),
  ];
  return `${lines.join('\n')}\n`;
}

/** The folded block of a review, in at most `bytes`. Half a plan would mislead, so it is there whole or not at all. */
export function planMarkdown(plan: Plan | undefined, bytes: number): string {
  if (!plan?.commands.length) return '';
  // No line of the script starts with a backtick, so none can close the fence.
  const block = `\n<details><summary>Run ${count(plan.tests, 'added or changed test')}</summary>\n\n\`\`\`sh\n${planScript(plan)}\`\`\`\n\n</details>\n`;
  const pointer = '\n`rollcall plan` prints the commands that run the added and changed tests.\n';
  return [block, pointer].find((text) => Buffer.byteLength(text) <= bytes) ?? '';
}

function comment(text: string): string {
  return `# ${visible(text)}`;
}

function commandLine({ cwd, argv: [program = '', ...args] }: Command): string {
  // Bare, a first word with `=` would set a variable.
  const line = [program.includes('=') ? quoted(program) : shellWord(program), ...args.map(shellWord)].join(' ');
  // With `./`, cd neither takes the folder for a flag nor searches CDPATH.
  return cwd === '.' ? line : `(cd ${shellWord(`./${cwd}`)} && ${line})`;
}

function shellWord(word: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : quoted(word);
}

/** What a terminal would obey or hide is spelled out for printf, and what a CI runner would obey is split in two. */
function quoted(word: string): string {
  const inQuotes = (text: string) => `'${text.replaceAll("'", "'\\''").replaceAll('##[', "#''#[")}'`;
  if ([...word].every((char) => visible(char) === char)) return inQuotes(word);
  // A command substitution drops the line breaks at its end.
  const [, body = '', breaks = ''] = /^(.*?)(\n*)$/s.exec(word) ?? [];
  const octal = (char: string) =>
    [...Buffer.from(char)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const format = body.replace(/[^\w ./=]/gu, octal);
  return `"$(printf '${format}')"${breaks && inQuotes(breaks)}`;
}
