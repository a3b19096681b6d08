import type { Framework } from '../frameworks/framework.js';
import { confidences, type Signals } from '../frameworks/matchers.js';
import { type Collection, type ConfigScope, collect } from '../frameworks/scope.js';
import type { Project } from '../languages/language.js';
import type { Candidate } from '../model/inventory.js';
import { foldersAbove } from '../source/paths.js';

/** A framework's judgement of a file. */
export interface Claim extends Candidate {
  definition: Framework;
  collection?: Collection;
  /** Each matcher's confidence, highest first. */
  strengths: number[];
}

/** A scope that leaves a file out must lose to a framework that only a manifest speaks for. */
const leftOutConfidence = confidences.manifest - 10;
/** What a scope loses when another framework's nearer scope collects the file. */
const fartherScopePenalty = 5;

/** The scopes that a folder declares. */
export function scopesIn(folder: string, framework: Framework, project: Project): Promise<ConfigScope[]> {
  return project.memo(`scopes ${framework.name} ${folder}`, async () => framework.config?.read(folder, project) ?? []);
}

async function nearestScope(framework: Framework, path: string, project: Project) {
  let runsApart = false;
  for (const folder of framework.config ? foldersAbove(path) : []) {
    const scopes = await scopesIn(folder, framework, project);
    runsApart ||= scopes[0]?.runsApart === true;
    const collection = scopes[0]?.runsApart ? undefined : collect(scopes, path, project);
    if (collection) return { collection, depth: folder.length, runsApart };
  }
  return undefined;
}

/** Every framework with something to say about a file, best first. `frameworks` come in order of priority. */
export async function detect(frameworks: Framework[], signals: Omit<Signals, 'collection'>): Promise<Claim[]> {
  const scopes = await Promise.all(
    frameworks.map((framework) => nearestScope(framework, signals.path, signals.project)),
  );
  const nearest = Math.max(...scopes.map((scope) => (scope?.collection.outcome === 'collected' ? scope.depth : 0)));
  const claims = await Promise.all(
    frameworks.map(async (framework, index): Promise<Claim> => {
      const { collection, depth = nearest, runsApart } = scopes[index] ?? {};
      const claim = await judge(framework, { ...signals, collection }, depth < nearest);
      // The claim stays as weak as that of a scope which leaves the file out.
      const isInDoubt = runsApart && collection?.outcome === 'excluded';
      return isInDoubt ? { ...claim, collection: { outcome: 'unknown', scope: collection.scope } } : claim;
    }),
  );
  return claims.filter((claim) => claim.confidence > 0 || claim.veto).sort(byStrength);
}

async function judge(definition: Framework, signals: Signals, isFarther: boolean): Promise<Claim> {
  const { collection } = signals;
  const support: { confidence: number; evidence: string }[] = [];
  let veto: string | undefined;
  for (const matcher of definition.matchers) {
    const verdict = await matcher.judge(signals);
    if (!verdict) continue;
    if ('veto' in verdict) {
      veto ??= verdict.veto;
      continue;
    }
    let { confidence } = verdict;
    if (matcher.signal === 'config' && isFarther) confidence -= fartherScopePenalty;
    if (matcher.signal !== 'import' && collection?.outcome === 'excluded')
      confidence = Math.min(confidence, leftOutConfidence);
    support.push({ confidence, evidence: verdict.evidence });
  }
  support.sort((a, b) => b.confidence - a.confidence);
  const strengths = support.map(({ confidence }) => confidence);
  const evidence = support.map((verdict) => verdict.evidence);
  const confidence = veto ? 0 : (strengths[0] ?? 0);
  return { framework: definition.name, definition, collection, confidence, strengths, evidence, veto };
}

/** The best signal decides, then the next best. The sort is stable, so priority breaks what ties remain. */
function byStrength(a: Claim, b: Claim): number {
  if (a.confidence !== b.confidence) return b.confidence - a.confidence;
  for (let i = 0; i < Math.max(a.strengths.length, b.strengths.length); i++) {
    const difference = (b.strengths[i] ?? 0) - (a.strengths[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
