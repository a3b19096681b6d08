import type { ListedTest } from '../../src/runners/runner.js';
import type { Recording } from './shared/recording.js';

const files: Record<string, Omit<ListedTest, 'file'>[]> = {
  'cypress/e2e/booking.cy.js': [
    { suite: 'booking', name: 'books the matinee', skipped: false },
    { suite: 'booking', name: 'sends a ticket', skipped: false },
    { suite: 'booking', name: 'retries a payment', skipped: false },
    // Pending in Electron, the default browser.
    { suite: 'booking', name: 'pays by wallet', skipped: true },
    { suite: 'booking', name: 'is not written yet', skipped: true },
    { suite: 'booking', name: 'books by phone', skipped: true },
    { suite: 'booking', name: 'books by post', skipped: true },
    { suite: 'booking', name: 'skips itself', skipped: true },
    { suite: 'booking', name: 'skips itself on one platform', skipped: false },
    { suite: 'on a phone', name: 'shows the seats', skipped: false },
    { suite: 'for a group', name: 'gives a discount', skipped: true },
  ],
  'cypress/e2e/foyer/snacks.cy.ts': [
    { suite: 'snacks', name: 'takes cards', line: 5, skipped: false },
    { suite: 'snacks', line: 10, cases: 3, skipped: false },
    { name: 'has a lid', cases: 2, skipped: false },
    { suite: 'snacks', name: 'prints a receipt', skipped: false },
  ],
  'src/Seat.cy.tsx': [
    { suite: '<Seat />', name: 'shows its number', skipped: false },
    { suite: '<Seat />', name: 'shows its row', skipped: true },
  ],
};

export const recording: Recording = {
  framework: 'cypress',
  basis:
    "Not recorded from Cypress: model-labelled from its documented spec patterns and Mocha's syntax, which it uses.",
  tests: Object.entries(files).flatMap(([file, tests]) => tests.map((test) => ({ file, ...test }))),
};
