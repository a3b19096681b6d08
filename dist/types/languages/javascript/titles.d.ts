import { type Node } from '../../syntax/nodes.js';
import { type Scope } from './scope.js';
export interface Title {
    text: string;
    /** Where a part is computed: the text without what a formatter may change in that part. */
    plain?: string;
}
/** A title's value. A computed part stays as written, in `${…}` if there is text around it. */
export declare function titleOf(expression: Node, scope: Scope): Title;
/** Whether an expression can differ from one call, or one pass of a loop, to the next. */
export declare function dependsOnParameter(node: Node, scope: Scope, seen?: Set<unknown>): boolean;
