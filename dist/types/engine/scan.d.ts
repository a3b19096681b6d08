import type { Inventory } from '../model/inventory.js';
import type { SourceTree } from '../source/tree.js';
import type { EngineOptions } from './options.js';
export interface ScanOptions extends EngineOptions {
    /** The revision to read; by default the files on disk, or HEAD in a bare repository. */
    rev?: string;
}
/** Lists the tests of a work tree, a bare repository or a plain folder. */
export declare function scan(dir: string, options?: ScanOptions): Promise<Inventory>;
/** `top` is the repository that `tree` is a folder of. */
export declare function scanTree(tree: SourceTree, options?: EngineOptions, top?: SourceTree): Promise<Inventory>;
