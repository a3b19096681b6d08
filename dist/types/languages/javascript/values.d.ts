import type { Node } from '../../syntax/nodes.js';
import type { Scope } from './scope.js';
/** What an expression is known to be without running it. */
export type Value = Shape & {
    /** Where it is written. */
    at?: {
        node: Node;
        file: string;
    };
};
type Shape = {
    kind: 'unknown';
} | {
    kind: 'primitive';
    value: Primitive;
} | {
    kind: 'regex';
    source: string;
    flags: string;
}
/** An open list or record has more to it than is known, as after spreading an import. */
 | {
    kind: 'list';
    items: Slot[];
    open: boolean;
} | {
    kind: 'record';
    entries: Map<string, Slot>;
    open: boolean;
} | {
    kind: 'function';
    node: Node;
    scope: Scope;
}
/** Something from outside the file, and what was done to it: `test.extend({}).skip`. */
 | {
    kind: 'reference';
    root: Root;
    steps: {
        name: string;
        args?: Slot[];
    }[];
} | {
    kind: 'either';
    options: Value[];
};
export type Primitive = string | number | boolean | null | undefined;
export type ValueOf<K extends Value['kind']> = Extract<Value, {
    kind: K;
}>;
export type Root = {
    kind: 'global';
} | {
    kind: 'module';
    specifier: string;
}
/** What a runner hands to a callback: one of its parameters, or `this`. */
 | {
    kind: 'context';
    position: number | 'this';
};
/** A value that is worked out only if it is needed. */
export interface Slot {
    node?: Node;
    get(): Value;
}
export declare const unknown: Value;
export declare const primitive: (value: Primitive) => Value;
export declare const list: (items: Slot[], open?: boolean) => Value;
export declare const reference: (root: Root, ...names: string[]) => Value;
export declare const known: (value: Value, node?: Node) => Slot;
/** A value that depends on itself is unknown. */
export declare function lazy(make: () => Value, node?: Node): Slot;
export declare const longestList = 100000;
export declare function either(...values: Value[]): Value;
export declare function optionsOf(value: Value): Value[];
export declare function textOf(value: Value | undefined): string | undefined;
/** Undefined where only running can tell. */
export declare function truthOf(value: Value): boolean | undefined;
export declare function memberOf(value: Value, name: string): Value;
/** The record that spreading these values, one after the other, makes. */
export declare function spreadRecords(values: Value[]): ValueOf<'record'>;
export {};
