import type { GoOutline } from '../../languages/go/outline.js';
import type { Project } from '../../languages/language.js';
import type { Test } from '../../model/test.js';
import { foldersAbove, joinPath, nameOf } from '../../source/paths.js';

export type Standing = Pick<Test, 'status' | 'excludedBy'>;

const systems =
  'aix|android|darwin|dragonfly|freebsd|hurd|illumos|ios|js|linux|nacl|netbsd|openbsd|plan9|solaris|wasip1|windows|zos';
const architectures =
  '386|amd64|arm|arm64|loong64|mips|mipsle|mips64|mips64le|ppc64|ppc64le|riscv64|s390x|sparc64|wasm';
const platformSuffix = new RegExp(`._(?:${systems}|${architectures})_test\\.go$`);

/** Whether `go test ./...` builds a file: always, under some tags, or never. */
export async function standingOf(path: string, outline: GoOutline, project: Project): Promise<Standing> {
  const excluded = (line: number, reason: string): Standing => ({
    status: 'excluded',
    excludedBy: { file: path, line, reason },
  });
  const hidden = await hiddenName(path, project);
  if (hidden) return excluded(1, `go ignores ${hidden}, whose name starts with "${hidden[0]}"`);
  const modern = outline.constraints.filter(({ text }) => text.startsWith('go:build'));
  const lines = (modern.length > 0 ? modern : outline.constraints).map((line) => ({ ...line, met: chance(line.text) }));
  const unmet = lines.find(({ met }) => met === 0);
  if (unmet) return excluded(unmet.line, `the build constraint "${unmet.text}" is never met`);
  return { status: lines.some(({ met }) => met < 1) || platformSuffix.test(nameOf(path)) ? 'conditional' : 'active' };
}

const builtInTag = new RegExp(
  `^(?:${systems}|${architectures}|unix|cgo|gc|gccgo|race|msan|asan|go1\\..*|goexperiment\\..*)$`,
);

/** The tags that `-tags` has to give for a file to be built. */
export function tagsNeededBy(constraints: GoOutline['constraints']): string[] {
  const wanted = constraints.flatMap(
    ({ text }) => text.replace(/^\S+|!\s*(?:\([^)]*\)|[\w.]+)/g, '').match(/[\w.]+/g) ?? [],
  );
  return [...new Set(wanted)].filter((tag) => tag !== 'ignore' && !builtInTag.test(tag)).sort();
}

/** Only names within the file's own module count. */
async function hiddenName(path: string, project: Project): Promise<string | undefined> {
  if (!/(?:^|\/)[_.]/.test(path)) return undefined;
  for (const entry of [path, ...foldersAbove(path)]) {
    if (entry !== path && (await project.has(joinPath(entry, 'go.mod')))) break;
    if (/^[_.]/.test(nameOf(entry))) return nameOf(entry);
  }
  return undefined;
}

/** 1 if a constraint is always met, 0 if never, and a half if that depends on the build. */
function chance(constraint: string): number {
  const [directive, ...options] = constraint.split(/\s+/);
  const expression = directive === '+build' ? options.join('||').replaceAll(',', '&&') : options.join(' ');
  const tokens = expression.match(/[\w.]+|&&|\|\||[!()]/g) ?? [];
  let next = 0;
  const take = (token: string) => tokens[next] === token && ++next > 0;
  const either = (): number => {
    const left = both();
    return take('||') ? Math.max(left, either()) : left;
  };
  const both = (): number => {
    const left = operand();
    return take('&&') ? Math.min(left, both()) : left;
  };
  const operand = (): number => {
    if (take('!')) return 1 - operand();
    if (!take('(')) return chanceOfTag(tokens[next++] ?? '');
    const inner = either();
    take(')');
    return inner;
  };
  return either();
}

function chanceOfTag(tag: string): number {
  if (tag === 'ignore') return 0;
  return /^go1\.\d+$/.test(tag) ? 1 : 0.5;
}
