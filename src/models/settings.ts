export const MODEL_APIS = ['openai', 'anthropic', 'google'] as const;

export type ModelApi = (typeof MODEL_APIS)[number];

/** The operator's choice of a model. There is no default one. */
export interface ModelSettings {
  /** `openai` is any compatible server. */
  api: ModelApi;
  name: string;
  /** Needed for `openai`. */
  url?: string;
  key?: string;
  /** How long one request may take, with its retries. */
  timeoutMs: number;
  allowance: Allowance;
}

/** Tokens for one day of UTC. */
export interface Allowance {
  user: number;
  total: number;
}

export const DEFAULT_ALLOWANCE: Allowance = { user: 100_000, total: 2_000_000 };

export const DEFAULT_TIMEOUT_SECONDS = 60;

/** To whom a user's words go. It holds no secret, and users are shown it. */
export interface Recipient {
  /** A provider's name, or a server's host. */
  host: string;
  model: string;
}

/* eslint-disable deckhand/no-sentences -- companies have one name in every language */
const PROVIDERS: Partial<Record<ModelApi, { name: string; url: string }>> = {
  anthropic: { name: 'Anthropic', url: 'https://api.anthropic.com/v1' },
  google: { name: 'Google', url: 'https://generativelanguage.googleapis.com/v1beta' },
};
/* eslint-enable deckhand/no-sentences */

export function addressOf({ api, url = PROVIDERS[api]?.url }: ModelSettings): string {
  if (url === undefined) throw new Error('An OpenAI-compatible model needs the address of its server.');
  return url;
}

export function recipientOf(settings: ModelSettings): Recipient {
  const { host } = new URL(addressOf(settings));
  const provider = Object.values(PROVIDERS).find(({ url }) => new URL(url).host === host);
  return { host: provider?.name ?? host, model: settings.name };
}
