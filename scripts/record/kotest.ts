import type { Recording } from './shared/recording.js';

type Row = [suite: string, name: string, cases?: number, skipped?: boolean];

const files: Record<string, Row[]> = {
  'StylesTest.kt': [
    ['LoanFunSpec', 'starts open'],
    ['overdue', 'charges a fine'],
    ['overdue', 'sends a letter', 1, true],
    ['LoanStringSpec', 'lasts three weeks'],
    ['LoanStringSpec', 'lasts longer in summer', 1, true],
    ['LoanShouldSpec', 'be renewable'],
    ['a loan', 'has a reader'],
    ['when lost', 'is billed', 1, true],
    ['it is returned', 'the shelf has it'],
    ['a shelf', 'hold books'],
    ['by author', 'ignores case'],
    ['reserving', 'the book is out'],
    ['a catalogue', 'an index'],
    ['LoanAnnotationSpec', 'opens'],
    ['LoanAnnotationSpec', 'closes', 1, true],
  ],
  'SharedTest.kt': [
    ['PaperShelfTest', 'starts empty'],
    ['PaperShelfTest', 'can be counted'],
    ['PaperShelfTest', 'holds $size books', 3],
    ['labels', 'withData', 2],
    ['RetiredTest', 'prints cards', 1, true],
  ],
};

export const recording: Recording = {
  framework: 'kotest',
  basis:
    'Written from the Kotest documentation on testing styles, conditional evaluation, test factories and data-driven testing.',
  tests: Object.entries(files).flatMap(([file, rows]) =>
    rows.map(([suite, name, cases = 1, skipped = false]) => ({
      file: `src/test/kotlin/library/${file}`,
      suite,
      name,
      cases,
      skipped,
    })),
  ),
};
