import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { tableHead, tableRow } from '../../src/report/inline.js';

type Entries = Record<string, { description: string; default?: string }>;

/** The reference tables of docs/action.md, by the name of their marker. */
export function actionTables(): Record<string, string> {
  const metadata = readFileSync(new URL('../../action.yml', import.meta.url), 'utf8');
  const { inputs, outputs }: { inputs: Entries; outputs: Entries } = parse(metadata);
  return {
    'action-inputs': [
      tableHead(['Input', 'Default', 'Meaning']),
      ...Object.entries(inputs).map(([name, input]) =>
        tableRow([`\`${name}\``, input.default ? `\`${input.default}\`` : '', input.description]),
      ),
    ].join('\n'),
    'action-outputs': [
      tableHead(['Output', 'Meaning']),
      ...Object.entries(outputs).map(([name, output]) => tableRow([`\`${name}\``, output.description])),
    ].join('\n'),
  };
}
