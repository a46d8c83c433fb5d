export interface Fault {
  type: string;
  code?: string;
  details?: string[];
  stack: string[];
  cause?: Fault;
}

const DETAILS = new WeakMap<Error, string[]>();

/** Adds to what the log says of an error. Never give it a token or a user's text. */
export function addDetails(error: Error, details: string[]): void {
  if (details.length > 0) DETAILS.set(error, details);
}

/** An error as the log may hold it. The message is left out, since libraries put parameters and addresses there. */
export function describeFault(error: unknown, depth = 0): Fault {
  if (!(error instanceof Error)) return { type: typeof error, stack: [] };
  const { code } = error as { code?: unknown };
  const stack = error.stack ?? '';
  const messageAt = stack.indexOf(error.message);
  return {
    type: error.constructor.name,
    code: typeof code === 'string' || typeof code === 'number' ? String(code) : undefined,
    details: DETAILS.get(error),
    stack: stack
      .slice(messageAt < 0 ? 0 : messageAt + error.message.length)
      .split('\n')
      .filter((line) => /^ {4}at .*:\d+:\d+\)?$/.test(line))
      .map((line) => line.trim()),
    cause: error.cause !== undefined && depth < 3 ? describeFault(error.cause, depth + 1) : undefined,
  };
}
