export type ErrorCode = 'no-repository' | 'unknown-revision' | 'no-merge-base' | 'git-failed' | 'fetch-failed' | 'bad-policy' | 'bad-definition' | 'runner-missing' | 'runner-failed' | 'bad-input';
/** The run can't go on. The message gives the cause and the remedy, and is safe to show. */
export declare class RollcallError extends Error {
    readonly name = "RollcallError";
    readonly code: ErrorCode;
    constructor(code: ErrorCode, message: string, options?: ErrorOptions);
}
/** One file can't be read. The run goes on, and the message becomes that file's problem. */
export declare class UnreadableFile extends Error {
    readonly name = "UnreadableFile";
}
