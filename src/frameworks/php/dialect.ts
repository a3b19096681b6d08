import { shortName } from '../../languages/php/names.js';
import type { Mark } from '../../languages/php/outline.js';
import type { Status } from '../../model/test.js';

/** The names that PHPUnit gives meaning to. A mark is an annotation with its `@`, or an attribute's class. */
export interface PhpunitDialect {
  /** Base classes that are taken for test cases if the repository doesn't declare them. */
  bases: RegExp;
  /** Of a test method's name. */
  prefix: string;
  /** Of the attributes that are named without one. */
  namespace: string;
  tests: string[];
  titles: string[];
  /** Marks that name a method whose result is the table. */
  providers: string[];
  /** Marks that hold rows themselves. */
  rows: string[];
  groups: string[];
  /** Marks that stand for the group of their own name. */
  sizes: string[];
  requirements: RegExp;
  /** Marks that assert, and so belong to the body. */
  expectations: string[];
  /** Methods and marks that run before the tests. */
  hooks: string[];
  stops: Record<string, Status>;
}

/** A mark's name as a dialect spells it. */
export function nameIn({ namespace }: PhpunitDialect, { name }: Mark): string {
  const short = shortName(name);
  return name === `${namespace}\\${short}` ? short : name;
}

export function marksAmong(marks: Mark[], names: string[], dialect: PhpunitDialect): Mark[] {
  return marks.filter((mark) => names.includes(nameIn(dialect, mark)));
}
