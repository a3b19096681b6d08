import { java, kotlin } from '../../languages/jvm/languages.js';
import type { JvmOutline } from '../../languages/jvm/outline.js';
import type { Project } from '../../languages/language.js';
import { gather, groupBy } from '../../model/groups.js';
import type { TestDefinition } from '../definition.js';
import { itemsOf, textOf } from '../jvm/tables.js';
import { inBatches } from './batches.js';
import { withDependencies } from './dependencies.js';
import { buildOf, type JvmBuild } from './jvm-builds.js';
import { alsoRuns } from './notes.js';
import type { ChosenFile, NoCommand, Planner } from './planner.js';

export interface JvmSelecting {
  /** Whether a build tool can choose single tests, or only classes. */
  by: 'method' | 'class';
  /** The runner names each case `method[…]`. */
  namesCases?: boolean;
}

/** Some tests of one class; all of them if there are no methods. */
interface Selection {
  className: string;
  methods: string[];
  notes: string[];
}

const methodsAtOnce = 40;

export function runJvm(selecting: JvmSelecting): Planner {
  return async (files, project) => {
    const unbuilt: NoCommand[] = [];
    const selections: (Selection & { build: JvmBuild })[] = [];
    for (const file of files) {
      for (const selection of await selectionsOf(file, selecting, project)) {
        const build = await buildOf(file.path, selection.className, project);
        if (build) selections.push({ ...selection, build });
        else unbuilt.push({ path: file.path, reason: 'no pom.xml or Gradle build is above the file' });
      }
    }
    const commands = gather(selections, ({ build }) => build).flatMap(([build, group]) =>
      inBatches(group, (selection) => filterOf([selection], build).join(' ').length).map((batch) => ({
        folder: build.folder,
        argv: [...build.argv, ...filterOf(batch, build)],
        notes: [...build.notes, ...batch.flatMap(({ notes }) => notes)],
      })),
    );
    return [...commands, ...unbuilt];
  };
}

async function selectionsOf({ path, chosen, others }: ChosenFile, { by, namesCases }: JvmSelecting, project: Project) {
  const outline = await project.outline(path.endsWith('.java') ? java : kotlin, path);
  const classOf = ({ suite }: TestDefinition) => (by === 'class' ? suite.slice(0, 1) : suite).join('$');
  return [...groupBy(chosen, classOf)].flatMap(([name, tests]): Selection[] => {
    const className = [outline?.package, name].filter(Boolean).join('.');
    const rest = others.filter((other) => classOf(other) === name);
    if (by === 'class')
      return [{ className, methods: [], notes: alsoRuns(rest, 'the build tool selects whole specs') }];
    const own = tests.map((test) => test.name);
    const { names, notes } = withDependencies(own, (method) => dependenciesOf(method, name, outline));
    const overloads = rest.filter((other) => own.includes(other.name));
    const hasCases = (method: string) =>
      tests.some((test) => test.name === method && (test.cases !== 1 || test.source.rows?.length));
    const methods = names.flatMap((method) => (namesCases && hasCases(method) ? [method, `${method}[*]`] : method));
    return Array.from({ length: Math.ceil(methods.length / methodsAtOnce) }, (_, index) => ({
      className,
      methods: methods.slice(index * methodsAtOnce, (index + 1) * methodsAtOnce),
      notes: [...notes, ...alsoRuns(overloads, 'the build tool selects methods by name alone')],
    }));
  });
}

/** TestNG's `dependsOnMethods`. */
function dependenciesOf(method: string, className: string, outline: JvmOutline | undefined): string[] {
  const type = outline?.types.find(({ outer, name }) => [...outer, name].join('$') === className);
  const annotations = type?.methods.flatMap(({ name, annotations }) => (name === method ? annotations : [])) ?? [];
  const named = annotations.flatMap((annotation) => itemsOf(annotation.arguments.dependsOnMethods));
  return named.flatMap((item) => textOf(item)?.replace(/.*\./, '') ?? []);
}

/** A Kotlin name may hold what a filter gives meaning to, and then a wildcard stands in. */
function filterOf(selections: Selection[], { property }: JvmBuild): string[] {
  if (property === undefined) {
    return selections.flatMap(({ className, methods }) =>
      (methods.length > 0 ? methods.map((method) => `${className}.${method}`) : [className]).flatMap((name) => [
        '--tests',
        name,
      ]),
    );
  }
  const classes = selections.map(({ className, methods }) =>
    [className, methods.map((method) => method.replace(/[,+#!%"]/g, '?')).join('+')].filter(Boolean).join('#'),
  );
  return [`-D${property}=${classes.join(',')}`];
}
