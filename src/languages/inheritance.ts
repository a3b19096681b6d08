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

const identify = ({ path, declaration }: FoundClass<ClassShape>) =>
  `${path}\0${declaration.span[0]}\0${declaration.name}`;

/** Resolves a class's ancestors across files. A cycle is cut where it closes. */
export async function lineageOf<C extends ClassShape, M>(
  start: FoundClass<C>,
  hierarchy: Hierarchy<C, M>,
): Promise<Lineage<C>> {
  const external = new Set<string>();
  const partsById = new Map<string, FoundClass<C>[]>();
  const orders = new Map<string, string[]>();

  async function linearise(found: FoundClass<C>): Promise<string[]> {
    const parts = (await hierarchy.parts?.(found)) ?? [found];
    const id = identify(parts[0] ?? found);
    if (partsById.has(id)) return orders.get(id) ?? [];
    partsById.set(id, parts.toReversed());
    const lines: string[][] = [];
    for (const part of parts) {
      for (const parent of await hierarchy.parents(part)) {
        if (typeof parent === 'string') external.add(parent);
        else lines.push(await linearise(parent));
      }
    }
    const order = [id, ...mergeOrders(lines)];
    orders.set(id, order);
    return order;
  }

  const order = await linearise(start);
  return { classes: order.flatMap((id) => partsById.get(id) ?? []), external: [...external] };
}

/** C3 linearisation. Where the orders contradict each other, as other languages allow, the leftmost wins. */
function mergeOrders(orders: string[][]): string[] {
  const merged: string[] = [];
  let rest = orders.filter((order) => order.length > 0);
  while (rest.length > 0) {
    const heads = rest.flatMap((order) => order.slice(0, 1));
    const next = heads.find((head) => !rest.some((order) => order.includes(head, 1))) ?? heads[0];
    if (next !== undefined) merged.push(next);
    rest = rest.map((order) => order.filter((id) => id !== next)).filter((order) => order.length > 0);
  }
  return merged;
}

/** The members that an instance of the class ends up with: its own in source order, then each ancestor's. */
export function membersOf<C extends ClassShape, M>(
  lineage: Lineage<C>,
  hierarchy: Hierarchy<C, M>,
): ResolvedMember<C, M>[] {
  const byKey = new Map<string, ResolvedMember<C, M>>();
  return lineage.classes.flatMap((owner) => {
    const own: ResolvedMember<C, M>[] = [];
    // Backwards: within one class, a later definition shadows an earlier one.
    for (const member of hierarchy.members(owner.declaration).toReversed()) {
      const winner = byKey.get(hierarchy.key(member));
      if (winner) winner.overrides.push({ member, owner });
      else {
        const resolved = { member, owner, overrides: [] };
        byKey.set(hierarchy.key(member), resolved);
        own.push(resolved);
      }
    }
    return own.reverse();
  });
}
