import { type Classpath, type FoundType, findType, meaningsOf, outlineAt, scopeOf } from './classpath.js';
import { type Annotation, type JvmType, simpleName } from './outline.js';

/** An annotation whose name is resolved. */
export interface Marker {
  /** The qualified names that it may have; just its simple name if nothing in the file says where it is from. */
  names: string[];
  arguments: Annotation['arguments'];
  /** The type that it is written in or on. */
  owner: FoundType;
  /** The type that it applies to, or to whose method. */
  on: JvmType;
  /** Whether the tree has its declaration. */
  declared: boolean;
  /** Whether it is written on another annotation, through which it applies. */
  composed: boolean;
}

/** The annotations, each followed by those on its declaration if the tree has that, and so on. */
export async function markersOf(
  annotations: Annotation[],
  owner: FoundType,
  classpath: Classpath,
  through: JvmType[] = [],
): Promise<Marker[]> {
  const on = through[0] ?? owner.declaration;
  const markers: Marker[] = [];
  for (const annotation of annotations) {
    const { names, declared } = await resolve(annotation.name, owner, classpath);
    markers.push({
      names,
      arguments: annotation.arguments,
      owner,
      on,
      declared: declared !== undefined,
      composed: through.length > 0,
    });
    if (!declared || through.includes(declared.declaration)) continue;
    markers.push(
      ...(await markersOf(declared.declaration.annotations, declared, classpath, [...through, owner.declaration])),
    );
  }
  return markers;
}

const testPackage = /^org\.(?:junit\.jupiter\.api|testng\.annotations)\.Test$/;

function resolve(name: string, owner: FoundType, classpath: Classpath) {
  return classpath.project.memo(`jvm annotation ${owner.path} ${owner.declaration.span[0]} ${name}`, async () => {
    const declared = await findType(name, scopeOf(owner), 'test code', classpath);
    const outline = await outlineAt(declared?.path ?? owner.path, classpath);
    if (declared) return { declared, names: [[outline?.package, ...scopeOf(declared).nesting].join('.')] };
    const names = outline ? meaningsOf(name, outline) : [];
    const isUnexplained = names.length === 1 && [name, `${outline?.package}.${name}`].includes(names[0] ?? '');
    if (isUnexplained) return { names: [name] };
    // In the default package the bare name is among the meanings, where it would stand for every framework's.
    const isImported = names.some((meaning) => testPackage.test(meaning));
    return { names: isImported ? names.filter((meaning) => meaning.includes('.')) : names };
  });
}

/** Those of the markers that have one of these names. One without a package stands for any annotation so named. */
export function markersNamed(markers: Marker[], wanted: readonly string[] = []): Marker[] {
  return markers.filter(({ names }) =>
    names.some((name) =>
      name.includes('.')
        ? wanted.includes(name) || wanted.includes(simpleName(name))
        : wanted.some((full) => simpleName(full) === name),
    ),
  );
}
