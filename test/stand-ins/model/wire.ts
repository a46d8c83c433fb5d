// Each provider's requests, answers and errors, as they are on the wire.
import type { IncomingHttpHeaders } from 'node:http';
import type { ModelApi } from '../../../src/models/settings.ts';

/** What a request asks, whoever it was for. */
export interface Heard {
  key?: string;
  instructions: string;
  text: string;
  /** In base64. */
  picture?: string;
  schema?: any;
  maxTokens: number;
  body: any;
}

export interface Completion {
  text: string;
  ending: 'whole' | 'cut-off' | 'declined';
  usage: [input: number, output: number];
}

export type ErrorName = 'key' | 'rate' | 'server' | 'schema' | 'name';

type Response = [status: number, body: object];

interface Wire {
  path: (model: string) => string;
  hear(body: any, headers: IncomingHttpHeaders): Omit<Heard, 'body'>;
  complete(completion: Completion): object;
  /** `quote` is something of the request, which real servers also repeat in their errors. */
  fail(name: ErrorName, quote: string): Response;
}

const textOf = (content: any): string =>
  typeof content === 'string' ? content : content.map((part: any) => part.text ?? '').join('');

const openai: Wire = {
  path: () => '/v1/chat/completions',
  hear: ({ messages: [system, user], ...body }, headers) => ({
    key: headers.authorization?.replace('Bearer ', ''),
    instructions: system.content,
    text: textOf(user.content),
    picture: [user.content].flat()[0].image_url?.url.replace(/^data:image\/\w+;base64,/, ''),
    schema: body.response_format?.json_schema.schema,
    maxTokens: body.max_tokens ?? body.max_completion_tokens,
  }),
  complete: ({ text, ending, usage: [input, output] }) => ({
    id: 'chatcmpl-1',
    object: 'chat.completion',
    created: 1,
    choices: [
      {
        index: 0,
        message: {
          role: 'assistant',
          ...(ending === 'declined' ? { content: null, refusal: 'No.' } : { content: text }),
        },
        finish_reason: ending === 'cut-off' ? 'length' : 'stop',
      },
    ],
    usage: { prompt_tokens: input, completion_tokens: output, total_tokens: input + output },
  }),
  fail(name, quote) {
    const [status, type, code] = (
      {
        key: [401, 'invalid_request_error', 'invalid_api_key'],
        rate: [429, 'tokens', 'rate_limit_exceeded'],
        server: [500, 'server_error', null],
        schema: [400, 'invalid_request_error', null],
        name: [404, 'invalid_request_error', 'model_not_found'],
      } as const
    )[name];
    return [status, { error: { message: quote, type, code, param: name === 'schema' ? 'response_format' : null } }];
  },
};

const anthropic: Wire = {
  path: () => '/v1/messages',
  hear: ({ system, messages: [user], ...body }, headers) => ({
    key: headers['x-api-key'] as string,
    instructions: textOf(system),
    text: textOf(user.content),
    picture: user.content[0].source?.data,
    schema: body.output_config?.format?.schema,
    maxTokens: body.max_tokens,
  }),
  complete: ({ text, ending, usage: [input, output] }) => ({
    id: 'msg_1',
    type: 'message',
    role: 'assistant',
    content: ending === 'declined' ? [] : [{ type: 'text', text }],
    stop_reason: { whole: 'end_turn', 'cut-off': 'max_tokens', declined: 'refusal' }[ending],
    stop_sequence: null,
    usage: { input_tokens: input, output_tokens: output },
  }),
  fail(name, quote) {
    const [status, type] = (
      {
        key: [401, 'authentication_error'],
        rate: [429, 'rate_limit_error'],
        server: [500, 'api_error'],
        schema: [400, 'invalid_request_error'],
        name: [404, 'not_found_error'],
      } as const
    )[name];
    return [status, { type: 'error', error: { type, message: quote } }];
  },
};

const google: Wire = {
  path: (model) => `/v1/models/${model}:generateContent`,
  hear: ({ systemInstruction, contents: [user], generationConfig }, headers) => ({
    key: headers['x-goog-api-key'] as string,
    instructions: textOf(systemInstruction.parts),
    text: textOf(user.parts),
    picture: user.parts[0].inlineData?.data,
    schema: generationConfig.responseSchema,
    maxTokens: generationConfig.maxOutputTokens,
  }),
  complete: ({ text, ending, usage: [input, output] }) => ({
    ...(ending === 'declined'
      ? { promptFeedback: { blockReason: 'SAFETY' } }
      : {
          candidates: [
            {
              content: { role: 'model', parts: [{ text }] },
              finishReason: ending === 'cut-off' ? 'MAX_TOKENS' : 'STOP',
            },
          ],
        }),
    usageMetadata: { promptTokenCount: input, candidatesTokenCount: output, totalTokenCount: input + output },
  }),
  fail(name, quote) {
    const [code, status] = (
      {
        key: [400, 'INVALID_ARGUMENT'],
        rate: [429, 'RESOURCE_EXHAUSTED'],
        server: [500, 'INTERNAL'],
        schema: [400, 'INVALID_ARGUMENT'],
        name: [404, 'NOT_FOUND'],
      } as const
    )[name];
    const details = name === 'key' ? [{ reason: 'API_KEY_INVALID', domain: 'googleapis.com' }] : undefined;
    return [code, { error: { code, status, message: quote, details } }];
  },
};

export const WIRES: Record<ModelApi, Wire> = { openai, anthropic, google };
