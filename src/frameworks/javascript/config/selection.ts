import type { Place } from '../../../model/test.js';
import { isWithin, joinPath } from '../../../source/paths.js';
import type { ConfigScope, PathPattern, TitleFilter } from '../../scope.js';
import { type Data, itemsIn, stringIn } from './data.js';

type Translation = Pick<PathPattern, 'kind' | 'value' | 'flags'>;

/** A path as a config gives it, from the tree's root. An absolute one starts there. */
export function locate(base: string, path: string): string {
  return path.startsWith('/') ? joinPath(path.slice(1)) : joinPath(base, path);
}

/** A glob that is relative to `base`, from the tree's root. */
export function globFrom(base: string, glob: string): Translation {
  const value = locate(base.replace(/[()[\]{}*?!+@|]/g, '\\$&'), glob);
  return { kind: 'glob', value: value || '**' };
}

/** A glob, and everything in the folders that it matches. */
export function globAndBelow(base: string, glob: string): Translation[] {
  return [globFrom(base, glob), globFrom(base, `${glob}/**`)];
}

export const isNegated = (pattern: PathPattern) =>
  pattern.written?.startsWith('!') === true && !pattern.written.startsWith('!(');

/** Gathers one scope's settings, and notes whether any of them could not be resolved. */
export class Selection {
  readonly #origin: Place;
  #permissive = false;

  constructor({ file, line }: Place) {
    this.#origin = { file, line };
  }

  giveUp(): void {
    this.#permissive = true;
  }

  text(data: Data | undefined): string | undefined {
    const [item] = itemsIn(data);
    if (item && stringIn(item) === undefined) this.giveUp();
    return stringIn(item);
  }

  folder(data: Data | undefined, base: string): string {
    return locate(base, this.text(data) ?? '.');
  }

  /** A setting's patterns, or `fallback`'s if it is not set. A leading `!` is not passed to `translate`. */
  patterns(
    setting: string,
    data: Data | undefined,
    translate: (value: string) => Translation | Translation[],
    fallback: string[] = [],
  ): PathPattern[] {
    const made = (written: string, { file, line }: Place, name: string) =>
      [translate(written.replace(/^!(?!\()/, ''))]
        .flat()
        .map((translation) => ({ ...translation, file, line, setting: name, written }));
    if (!data) return fallback.flatMap((written) => made(written, this.#origin, `the default ${setting}`));
    return itemsIn(data).flatMap((item): PathPattern[] => {
      const { file, line } = item;
      if (item.kind === 'regex')
        return [
          { kind: 'regex', value: item.source, flags: item.flags, file, line, setting, written: `/${item.source}/` },
        ];
      const written = this.text(item);
      return written ? made(written, item, setting) : [];
    });
  }

  /** Negated patterns among `include` exclude. One among `exclude` would bring files back, which a scope can't express. */
  scope({ include, exclude = [], ...rest }: Omit<ConfigScope, 'origin' | 'base'>): ConfigScope {
    const permissive =
      this.#permissive || exclude.some(isNegated) || rest.roots?.some(({ value }) => isWithin('..', value));
    return {
      origin: this.#origin,
      base: '',
      include: include?.filter((pattern) => !isNegated(pattern)),
      exclude: [...exclude.filter((pattern) => !isNegated(pattern)), ...(include ?? []).filter(isNegated)],
      permissive,
      ...rest,
    };
  }
}

export const asPath =
  (base: string) =>
  (path: string): Translation => ({ kind: 'path', value: locate(base, path) });

/** A setting's filters on titles, from regular expressions or their sources. What can't be resolved filters nothing. */
export function titleFilters(setting: string, data: Data | undefined, inverted = false): TitleFilter[] {
  return itemsIn(data).flatMap((item): TitleFilter[] => {
    const [value, flags] = item.kind === 'regex' ? [item.source, item.flags] : [stringIn(item), ''];
    const { file, line } = item;
    return value ? [{ kind: 'regex', value, flags, inverted, setting, written: `/${value}/`, file, line }] : [];
  });
}
