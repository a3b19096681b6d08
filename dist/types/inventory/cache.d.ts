/** Remembers results between runs. It only ever saves time: whatever goes wrong with it is a miss. */
export interface Cache {
    get<T>(key: string): T | undefined;
    set(key: string, value: unknown): void;
}
/**
 * One file an entry, put in place by a rename, so that runs can share the folder. `version` must
 * change whenever the code that makes the values does; older entries then age out.
 */
export declare function openCache(parent: string, version: string, mostBytes?: number): Cache;
