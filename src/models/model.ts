/** A language model, or a wrapper that meters or stores its answers. It has no tools, and gives only text. */
export interface Model {
  /** Rejects with a `ModelFailure`, or with the signal's reason once that aborts. */
  ask(request: ModelRequest, signal?: AbortSignal): Promise<ModelAnswer>;
}

export interface ModelRequest {
  /** Ours alone. A user's words go in `text`, never here. */
  instructions: string;
  text: string;
  picture?: { bytes: Uint8Array; mediaType: string };
  /** A JSON Schema for the answer. Not every server takes one, so the instructions must describe the answer too. */
  schema?: object;
  /** The most that it may write, its reasoning included. */
  maxTokens: number;
}

/** It is plain data. */
export interface ModelAnswer {
  /** Without its reasoning. */
  text: string;
  /** `declined`: the provider's safety rules stopped it, and there is no text. */
  ending: 'whole' | 'cut-off' | 'declined';
  /** Read and written together, if the server says. */
  tokens?: number;
}

/**
 * - `slow`: it did not answer in time.
 * - `down`: it cannot be reached, or its server fails.
 * - `busy`: its provider's rate or quota is used up.
 * - `key`: the operator's key is not accepted.
 * - `rejected`: its server will not take the request, as when it has no model of that name.
 * - `no-pictures`: it would not take a picture.
 * - `no-consent`, `user-allowance`, `total-allowance`: it was not asked.
 */
export type FailureReason =
  'slow' | 'down' | 'busy' | 'key' | 'rejected' | 'no-pictures' | 'no-consent' | 'user-allowance' | 'total-allowance';

/** It never holds the server's own words, which can quote a key or a user's text. */
export class ModelFailure extends Error {
  readonly reason: FailureReason;
  /** The HTTP status, if the server answered. */
  readonly status: number | undefined;

  constructor(reason: FailureReason, status?: number) {
    super(reason);
    this.reason = reason;
    this.status = status;
  }
}

/** Few languages take more than a token for two bytes. */
const BYTES_PER_TOKEN = 2;
const TOKENS_PER_PICTURE = 3000;

/** A generous estimate of what a request can cost. */
export function mostTokensFor({ instructions, text, picture, schema = {}, maxTokens }: ModelRequest): number {
  const bytes = Buffer.byteLength(instructions + text + JSON.stringify(schema));
  return Math.ceil(bytes / BYTES_PER_TOKEN) + (picture ? TOKENS_PER_PICTURE : 0) + maxTokens;
}
