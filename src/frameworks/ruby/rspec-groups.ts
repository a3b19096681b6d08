import type { Call, Statement, Value } from '../../languages/ruby/outline.js';
import { combineStatuses, type Status } from '../../model/test.js';
import { describedBy, enter, enterUnknown, type Frame, isDetached, statusOfBody, topFrame } from './frame.js';
import { type Metadata, metadataOf } from './rspec-metadata.js';

/** The names of RSpec's calls. */
export interface RspecDialect {
  /** By the metadata that the name implies; `''` for none. */
  groups: Record<string, string[]>;
  examples: Record<string, string[]>;
  /** Examples whose first argument is what they check, not a title. */
  attributeExamples: string[];
  sharedGroups: string[];
  inclusions: string[];
  /** Blocks that run before each example, and so can skip it. */
  hooks: string[];
  otherBodies: string[];
  stops: Record<string, Status>;
}

export interface GroupFrame extends Frame {
  suite: string[];
  metadata: Metadata;
  /** The enclosing groups, outermost first. */
  groups: Statement[];
  /** Inside one, the frame counts from its start: the rest comes from each place that uses it. */
  template?: Template;
}

/** Code whose examples run where it is used: a shared group, or a method that declares examples. */
export interface Template {
  kind: 'shared' | 'method';
  name: string;
  file: string;
  /** The group that it can be used in; anywhere if absent. */
  scope?: Statement;
  /** Metadata may include it in groups that never name it. */
  implicit: boolean;
}

export interface Use {
  kind: Template['kind'];
  name: Value;
  file: string;
  call: Call;
  frame: GroupFrame;
}

export interface SpecFile {
  examples: { call: Call; frame: GroupFrame }[];
  templates: Template[];
  uses: Use[];
}

function impliedBy(names: Record<string, string[]>, name: string): string | undefined {
  return Object.keys(names).find((key) => names[key]?.includes(name));
}

/** Finds the examples of one file, and what they are nested in. */
export function readGroups(statements: Statement[], file: string, dialect: RspecDialect): SpecFile {
  const spec: SpecFile = { examples: [], templates: [], uses: [] };

  function visit(block: Statement[], outer: GroupFrame): void {
    for (const statement of block) {
      const frame = enter(outer, statement, file);
      if (statement.kind === 'call') visitCall(statement, frame);
      else if (statement.kind !== 'method') visit(statement.statements, frame);
      else if (statement.body.statements.length > 0) {
        const template: Template = {
          kind: 'method',
          name: statement.name,
          file,
          scope: frame.groups.at(-1),
          implicit: false,
        };
        visit(statement.body.statements, templateFrame(template, frame, true));
      }
    }
  }

  function visitCall(call: Call, frame: GroupFrame): void {
    const { name, receiver, block, values } = call;
    const isOurs = receiver === undefined || receiver === 'RSpec';
    const [group, example] = isOurs ? [impliedBy(dialect.groups, name), impliedBy(dialect.examples, name)] : [];
    if (example !== undefined) {
      const metadata = { ...frame.metadata, ...metadataOf(call, example) };
      if (frame.groups.length > 0 || frame.template) spec.examples.push({ call, frame: { ...frame, metadata } });
    } else if (group !== undefined) {
      const metadata = { ...frame.metadata, ...metadataOf(call, group) };
      visitGroup(call, { ...frame, metadata, suite: [...frame.suite, describedBy(call)] });
    } else if (isOurs && values[0] && dialect.sharedGroups.includes(name)) visitShared(call, values[0], frame);
    else if (values[0] && dialect.inclusions.includes(name)) {
      // With a receiver it is the configuration's, which includes the group wherever the metadata fits.
      spec.uses.push({
        kind: 'shared',
        name: values[0],
        file,
        call,
        frame: isOurs ? frame : { ...frame, cases: null },
      });
      visitGroup(call, frame);
    } else if (!isDetached(call) || name === 'configure') {
      spec.uses.push({ kind: 'method', name: { kind: 'string', text: name }, file, call, frame });
      visit(block?.statements ?? [], enterUnknown(frame, call));
    }
  }

  function visitShared(call: Call, name: Value, frame: GroupFrame): void {
    const scope = call.receiver || frame.template ? undefined : frame.groups.at(-1);
    const metadata = metadataOf(call, '');
    const implicit = Object.keys(metadata).length > 0 || name.kind === 'template' || name.kind === 'code';
    const template: Template = { kind: 'shared', name: name.text, file, scope, implicit };
    const inner = templateFrame(template, frame, call.block?.hasParameters === true);
    visitGroup(call, { ...inner, metadata, suite: [...frame.suite, name.text] });
  }

  function templateFrame(template: Template, { suite, groups }: GroupFrame, varies: boolean): GroupFrame {
    spec.templates.push(template);
    return { ...topFrame, varies, suite, groups, metadata: {}, template };
  }

  function visitGroup(call: Call, frame: GroupFrame): void {
    const block = call.block?.statements ?? [];
    const status = combineStatuses(frame.status, ...block.map((statement) => statusOfHook(statement, dialect)));
    visit(block, { ...frame, status, groups: [...frame.groups, call] });
  }

  visit(statements, { ...topFrame, suite: [], metadata: {}, groups: [] });
  return spec;
}

function statusOfHook(hook: Statement, { hooks, stops }: RspecDialect): Status | undefined {
  if (hook.kind !== 'call' || !hooks.includes(hook.name) || hook.reach?.when === 'never') return undefined;
  // A hook with metadata runs for only some of the group's examples.
  const isFiltered =
    hook.options.length > 0 || hook.values.some(({ text }) => !/^(each|example|all|context)$/.test(text));
  const status = statusOfBody(hook.block, stops);
  if (isFiltered || status === 'active') return undefined;
  return hook.reach?.when ? 'conditional' : status;
}
