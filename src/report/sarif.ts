import { createHash } from 'node:crypto';
import type { Location, Log, Notification, ReportingDescriptor, Result } from 'sarif';
import manifest from '../../package.json' with { type: 'json' };
import type { Finding, Review } from '../model/review.js';
import type { Problem } from '../model/test.js';
import { builtinRules } from '../policy/rules.js';
import { encodePath } from '../source/path-bytes.js';
import { visible } from './plain.js';

const sarifLevels = { failure: 'error', warning: 'warning', notice: 'note', off: 'none' } as const;

/** The findings as SARIF 2.1.0, in the subset that GitHub's code scanning reads. */
export function reviewSarif(review: Review): Log {
  const ruleIds = [...new Set([...builtinRules.map(({ id }) => id), ...review.findings.map(({ rule }) => rule)])];
  const fingerprintOf = fingerprinter(review);
  const results = review.findings.map(
    (finding): Result => ({
      ruleId: finding.rule,
      ruleIndex: ruleIds.indexOf(finding.rule),
      level: sarifLevels[finding.level],
      ...placedMessage(finding),
      // The one key that GitHub reads. Left to derive it from the line, it would merge a file's removed tests.
      partialFingerprints: { primaryLocationLineHash: fingerprintOf(finding) },
    }),
  );
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Rollcall', semanticVersion: manifest.version, rules: ruleIds.map(descriptor) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: review.problems.map(notification) }],
        results,
        properties: { base: review.base, head: review.head, conclusion: review.conclusion },
      },
    ],
  };
}

function descriptor(id: string): ReportingDescriptor {
  const rule = builtinRules.find((builtin) => builtin.id === id);
  const description = { text: `${rule?.description ?? 'A test breaks a rule that its framework defines'}.` };
  return {
    id,
    shortDescription: { text: rule?.description ?? id },
    fullDescription: description,
    help: { text: `${description.text} To change this rule's level, set rules.${id} in .github/rollcall.yml.` },
    ...(rule && { defaultConfiguration: { level: sarifLevels[rule.level] } }),
    properties: { tags: ['testing'] },
  };
}

/** Locations are read at the head, where a line of the base holds something else. So a removal is at its file's top. */
function placedMessage({ message, side, file, line }: Finding): Pick<Result, 'message' | 'locations'> {
  return side === 'head'
    ? { message: plainMessage(message), locations: [location(file, Math.max(1, line))] }
    : { message: plainMessage(`${message} (line ${line} at the base)`), locations: [location(file, 1)] };
}

function notification({ file, reason }: Problem): Notification {
  return { level: 'warning', message: plainMessage(`${file}: ${reason}`), locations: [location(file)] };
}

/** In SARIF, `{0}` is a placeholder and `[text](target)` a link. */
function plainMessage(text: string): { text: string } {
  return { text: visible(text).replace(/[{}]/g, '$&$&').replaceAll('](', ']\\(') };
}

function location(file: string, startLine?: number): Location {
  return {
    physicalLocation: {
      artifactLocation: { uri: relativeUri(file), uriBaseId: '%SRCROOT%' },
      ...(startLine !== undefined && { region: { startLine } }),
    },
  };
}

/** Encodes the name's own bytes, which need not be UTF-8. */
function relativeUri(path: string): string {
  const percent = (byte: string) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return encodePath(path)
    .toString('latin1')
    .replace(/[^\w./~-]/g, percent);
}

/** A fingerprint holds no line, commit or count, so an alert outlives a rebase. Namesakes are numbered. */
function fingerprinter({ changes }: Review): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return ({ rule, file, message, change }) => {
    const { before, after } = changes[change ?? -1] ?? {};
    const test = after ?? before;
    const identity = JSON.stringify([rule, test ? [test.file, test.suite, test.name] : [file, message]]);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return `${createHash('sha256').update(identity).digest('hex').slice(0, 16)}:${occurrence}`;
  };
}
