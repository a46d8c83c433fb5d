// The one file that loads the AI SDK. It makes a single call, and `client.ts` decides whether to make another.
import {
  APICallError,
  defaultSettingsMiddleware,
  type FinishReason,
  generateText,
  type UserContent,
  wrapLanguageModel,
} from 'ai';
import type { Logger } from '../protocol/api.ts';
import { describeFault } from '../protocol/fault.ts';
import type { ModelAnswer, ModelRequest } from './model.ts';
import { withoutReasoning } from './output.ts';
import { addressOf, type ModelSettings } from './settings.ts';

// Otherwise the library prints its warnings, in the middle of the terminal chat or of JSON.
globalThis.AI_SDK_LOG_WARNINGS = false;

/** The ways in which servers differ, and that only a refusal reveals. */
export interface Dialect {
  takesSchema: boolean;
  /** OpenAI's own newer models refuse the first, and some compatible servers ignore the second. */
  limitField: 'max_tokens' | 'max_completion_tokens';
}

export interface CallError {
  /** Absent if no answer came. */
  status?: number;
  /** What the server's message is about, where that matters. */
  about?: 'key' | 'limit-field' | 'schema';
  retryAfterMs?: number;
}

/** Far more than any limit on tokens allows, for a server that ignores it. */
const MAX_ANSWER_LENGTH = 100_000;

const ENDINGS: Partial<Record<FinishReason, ModelAnswer['ending']>> = {
  length: 'cut-off',
  'content-filter': 'declined',
};

/** A redirect would take the key and the text to someone whom the user was not told of. */
const fetchWithoutRedirects: typeof fetch = (address, options) => fetch(address, { ...options, redirect: 'error' });

type ProviderModel = Parameters<typeof wrapLanguageModel>[0]['model'];

/** Always an object: the library would send a bare name to its maker's gateway. */
async function providerModel(settings: ModelSettings, { limitField }: Dialect): Promise<ProviderModel> {
  // Both are always given, or a provider would take them from variables that are meant for another program.
  const options = { baseURL: addressOf(settings), apiKey: settings.key ?? '', fetch: fetchWithoutRedirects };
  switch (settings.api) {
    case 'anthropic':
      return (await import('@ai-sdk/anthropic')).createAnthropic(options)(settings.name);
    case 'google':
      return (await import('@ai-sdk/google')).createGoogleGenerativeAI(options)(settings.name);
    case 'openai':
      return (await import('@ai-sdk/openai-compatible')).createOpenAICompatible({
        ...options,
        name: 'compatible',
        supportsStructuredOutputs: true,
        transformRequestBody: ({ max_tokens: limit, ...body }) => ({ ...body, [limitField]: limit as unknown }),
      })(settings.name);
  }
}

/** Rejects only when the signal aborts. */
export async function callModel(
  settings: ModelSettings,
  dialect: Dialect,
  { instructions, text, picture, schema, maxTokens }: ModelRequest,
  { signal, log }: { signal: AbortSignal; log: Logger },
): Promise<ModelAnswer | CallError> {
  const content: UserContent = [{ type: 'text', text }];
  if (picture) content.unshift({ type: 'image', image: picture.bytes, mediaType: picture.mediaType });
  // The library's own `output` would throw away an answer that is cut off, with all that is whole in it.
  const responseFormat = schema && dialect.takesSchema ? ({ type: 'json', schema } as const) : undefined;
  const middleware = defaultSettingsMiddleware({ settings: { responseFormat } });
  try {
    const result = await generateText({
      model: wrapLanguageModel({ model: await providerModel(settings, dialect), middleware }),
      system: instructions,
      messages: [{ role: 'user', content }],
      maxOutputTokens: maxTokens,
      maxRetries: 0,
      abortSignal: signal,
      // By default some of Anthropic's models are given a tool to answer with.
      providerOptions: { anthropic: { structuredOutputMode: 'outputFormat' } },
    });
    for (const warning of result.warnings ?? []) {
      const feature = 'feature' in warning ? warning.feature : undefined;
      log.warn({ type: warning.type, feature }, 'The model’s library gave a warning');
    }
    const ending = ENDINGS[result.finishReason] ?? 'whole';
    const { inputTokens = 0, outputTokens = 0 } = result.usage;
    const tokens = Math.ceil(inputTokens + outputTokens);
    return {
      text: ending === 'declined' ? '' : withoutReasoning(result.text.slice(0, MAX_ANSWER_LENGTH)),
      ending,
      tokens: Number.isSafeInteger(tokens) && tokens > 0 ? tokens : undefined,
    };
  } catch (error) {
    signal.throwIfAborted();
    log.debug({ fault: describeFault(error) }, 'A call to the model failed');
    return APICallError.isInstance(error) ? describeError(error) : {};
  }
}

function describeError({ statusCode: status, responseBody = '', responseHeaders = {} }: APICallError): CallError {
  const seconds = Number(responseHeaders['retry-after'] ?? NaN);
  const about = status !== undefined && status >= 400 ? subjectOf(responseBody) : undefined;
  return { status, about, retryAfterMs: seconds >= 0 ? seconds * 1000 : undefined };
}

function subjectOf(body: string): CallError['about'] {
  // Google answers a wrong key with 400.
  if (body.includes('API_KEY_INVALID')) return 'key';
  if (body.includes('max_completion_tokens')) return 'limit-field';
  return /schema|grammar|response_format/i.test(body) ? 'schema' : undefined;
}
