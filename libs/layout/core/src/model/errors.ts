/** Why a layout failed. */
export type LayoutErrorCode = 'invalid-input' | 'unsupported' | 'too-large' | 'engine-failed' | 'timeout';

/** One problem with the input. */
export interface LayoutIssue {
  /** Where it is, such as `nodes[2].width`. */
  path: string;
  /** The id of the node or edge, if it has one. */
  id?: string;
  message: string;
}

/** The error of every failed layout. An aborted one rejects with its signal's reason instead. */
export class LayoutError extends Error {
  override readonly name = 'LayoutError';
  readonly code: LayoutErrorCode;
  /** Every problem found, for `invalid-input`; otherwise empty. */
  readonly issues: readonly LayoutIssue[];

  constructor(
    code: LayoutErrorCode,
    message: string,
    details: { issues?: readonly LayoutIssue[]; cause?: unknown } = {},
  ) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.issues = details.issues ?? [];
  }
}

const NAMED_IN_MESSAGE = 5;

/** For a message: the first few of a list, and how many more there are. */
export function firstFew<Item>(items: readonly Item[], textOf: (item: Item) => string, separator = ', '): string {
  const more = items.length - NAMED_IN_MESSAGE;
  const named = items.slice(0, NAMED_IN_MESSAGE).map(textOf).join(separator);
  return more > 0 ? `${named}${separator}and ${more} more` : named;
}

/** For code that is loaded on first use. */
export function failToLoad(cause: unknown): never {
  throw new LayoutError('engine-failed', `The layout code could not be loaded. Check the connection. ${cause}`, {
    cause,
  });
}
