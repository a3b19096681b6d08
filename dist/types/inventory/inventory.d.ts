import type { Inventory, TestFile } from '../model/inventory.js';
import type { Test } from '../model/test.js';
import type { FileEntry } from '../source/tree.js';
import { type ReadFile } from './examine.js';
import type { Snapshot } from './snapshot.js';
export type OnProgress = (done: number, total: number) => void;
/** The tests of the given files, in their order. */
export declare function readFiles(entries: readonly FileEntry[], snapshot: Snapshot, onProgress?: OnProgress): Promise<ReadFile[]>;
export declare function takeInventory(snapshot: Snapshot, onProgress?: OnProgress): Promise<Inventory>;
export declare function publicFile(file: ReadFile): TestFile;
/** Only the contract's fields, in the contract's order. */
export declare function publicTest({ suite, name, title, line, endLine, status, cases, definedIn, excludedBy }: Test): Test;
