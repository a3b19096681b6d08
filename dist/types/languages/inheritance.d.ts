import type { Extent } from '../syntax/nodes.js';
/** The least that an outline must say of a class, interface, trait or module. */
export interface ClassShape extends Extent {
    name: string;
}
export interface FoundClass<C extends ClassShape> {
    path: string;
    declaration: C;
}
/** One language's rules of inheritance, over its own outline types for a class and a member. */
export interface Hierarchy<C extends ClassShape, M> {
    /** Direct bases and mixins in lookup order. One from outside the repository is given by its qualified name. */
    parents(found: FoundClass<C>): Promise<(FoundClass<C> | string)[]>;
    /** Every declaration of a partial, reopened or extended class, `found` among them; the last one wins. */
    parts?(found: FoundClass<C>): Promise<FoundClass<C>[]>;
    /** In source order. */
    members(declaration: C): M[];
    /** Members with the same key override each other. */
    key(member: M): string;
}
export interface Lineage<C extends ClassShape> {
    /** The class and its ancestors, each with all its parts, in method resolution order. */
    classes: FoundClass<C>[];
    /** The ancestors that are not in the repository. */
    external: string[];
}
export interface OwnedMember<C extends ClassShape, M> {
    member: M;
    owner: FoundClass<C>;
}
export interface ResolvedMember<C extends ClassShape, M> extends OwnedMember<C, M> {
    /** What it overrides or shadows, nearest first. Some runners take markers from these. */
    overrides: OwnedMember<C, M>[];
}
/** Resolves a class's ancestors across files. A cycle is cut where it closes. */
export declare function lineageOf<C extends ClassShape, M>(start: FoundClass<C>, hierarchy: Hierarchy<C, M>): Promise<Lineage<C>>;
/** The members that an instance of the class ends up with: its own in source order, then each ancestor's. */
export declare function membersOf<C extends ClassShape, M>(lineage: Lineage<C>, hierarchy: Hierarchy<C, M>): ResolvedMember<C, M>[];
