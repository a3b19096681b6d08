import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { delimiter, join, sep } from 'node:path';
import { run, withTempFolder } from '../../../src/runners/process.js';
import type { ListedTest, Runner } from '../../../src/runners/runner.js';

export interface JvmProbe {
  framework: string;
  /** The names of Debian's jars. The first one's version is the runner's. */
  jars: [string, ...string[]];
  /** The body of a Java class whose `run(List<Class<?>>)` calls `report` for each case. */
  source: string;
}

const jarFolder = process.env.JAR_FOLDER ?? '/usr/share/java';
const install = 'Install a JDK, and the packages junit4, junit5, testng and kotlin.';

const harness = `
  static void report(String type, String method, boolean skipped) {
    System.out.println("\\ncase\\t" + type + "\\t" + method + "\\t" + skipped);
  }
  public static void main(String[] names) throws Exception {
    var classes = new java.util.ArrayList<Class<?>>();
    for (String name : names) {
      Class<?> type = Class.forName(name, false, Probe.class.getClassLoader());
      boolean isInner = type.isMemberClass() && !java.lang.reflect.Modifier.isStatic(type.getModifiers());
      if (type.getCanonicalName() != null && !isInner && !java.lang.reflect.Modifier.isAbstract(type.getModifiers())) {
        classes.add(type);
      }
    }
    run(classes);
    System.exit(0);
  }`;

async function filesBelow(folder: string, ending: string): Promise<string[]> {
  const paths = await readdir(folder, { recursive: true });
  return paths
    .filter((path) => path.endsWith(ending))
    .map((path) => path.split(sep).join('/'))
    .sort();
}

/** Compiles a project's `src` folder and runs every class that a runner can be given, with no build tool between. */
export function jvmRunner({ framework, jars, source }: JvmProbe): Runner {
  const libraries = jars.map((jar) => join(jarFolder, `${jar}.jar`));
  return {
    framework,
    async version() {
      const versioned = (await readdir(jarFolder)).find((name) => new RegExp(`^${jars[0]}-\\d`).test(name));
      return (versioned ?? jars[0]).replace(/(-SNAPSHOT)?\.jar$/, '').replace(/-(?=\d)/, ' ');
    },
    list: (cwd) =>
      withTempFolder(async (temp) => {
        const out = join(temp, 'classes');
        const classpath = [out, ...libraries].join(delimiter);
        const [java = [], kotlin = []] = await Promise.all(
          ['.java', '.kt'].map(async (ending) =>
            (await filesBelow(cwd, ending)).filter((path) => path.startsWith('src/')),
          ),
        );
        await mkdir(out);
        if (kotlin.length > 0)
          await run('kotlinc', ['-cp', classpath, '-jvm-target', '1.8', '-d', out, ...kotlin, ...java], {
            cwd,
            install,
          });
        if (java.length > 0) await run('javac', ['-cp', classpath, '-d', out, ...java], { cwd, install });
        const names = (await filesBelow(out, '.class')).map((path) =>
          path.replace(/\.class$/, '').replaceAll('/', '.'),
        );
        const probe = join(temp, 'Probe.java');
        await writeFile(probe, `public class Probe {${harness}${source}}`);
        await run('javac', ['-cp', classpath, '-d', out, probe], { cwd, install });
        const { stdout } = await run('java', ['-cp', classpath, 'Probe', ...names], { cwd, install });
        return listedIn(stdout, await declaredClasses(cwd, [...java, ...kotlin]));
      }),
  };
}

/** From each top-level class's qualified name to its file. */
async function declaredClasses(dir: string, files: string[]): Promise<Map<string, string>> {
  const declared = new Map<string, string>();
  for (const file of files) {
    const text = await readFile(join(dir, file), 'utf8');
    const prefix = /^package ([\w.]+)/m.exec(text)?.[1]?.concat('.') ?? '';
    for (const [, name] of text.matchAll(/^(?:[a-z]+ )*(?:class|object) (\w+)/gm)) declared.set(prefix + name, file);
  }
  return declared;
}

/** A case is reported as `case`, its top-level class, then `$` and its own class if nested, its method, and its skip. */
function listedIn(output: string, files: Map<string, string>): ListedTest[] {
  return [...output.matchAll(/^case\t(.*)\t(.*)\t(true|false)/gm)].map(([, type = '', name, skipped]) => ({
    file: files.get(type.replace(/\$.*/, '')) ?? type,
    suite: type.split(/[.$]/).at(-1),
    name,
    skipped: skipped === 'true',
  }));
}
