import type { File, Params } from './world.ts';

/** An answer that is not `ok`. */
export class Refusal extends Error {
  readonly code: number;
  readonly parameters?: Params;

  constructor(code: number, description: string, parameters?: Params) {
    super(description);
    this.code = code;
    this.parameters = parameters;
  }
}

/** A refusal that a correct bot never earns. */
export class Violation extends Refusal {}

export const badRequest = (why: string, parameters?: Params): Refusal =>
  new Refusal(400, `Bad Request: ${why}`, parameters);

export function demand(holds: unknown, why: string): asserts holds {
  if (!holds) throw new Violation(400, `Bad Request: ${why}`);
}

export const within = (text: string | undefined, least: number, most: number): boolean =>
  (text ?? '').length >= least && (text ?? '').length <= most;

export function checkText(text: string, entities: Params[], kind: 'text' | 'caption'): void {
  demand(kind === 'caption' || text.trim(), 'message text is empty');
  demand(text.length <= (kind === 'text' ? 4096 : 1024), `message ${kind} is too long`);
  demand(text.isWellFormed(), 'text must be encoded in UTF-8');
  demand(entities.length <= 100, 'ENTITIES_TOO_LONG');
  for (const { type, offset, length, url } of entities) {
    demand(offset >= 0 && length > 0 && offset + length <= text.length, 'ENTITY_BOUNDS_INVALID');
    demand(text.slice(offset, offset + length).isWellFormed(), 'entity ends in a middle of a UTF-16 symbol');
    demand(type !== 'text_link' || URL.canParse(url), 'entity URL is invalid');
  }
}

export function checkMarkup(markup: Params | undefined): void {
  demand(within(markup?.input_field_placeholder ?? ' ', 1, 64), 'REPLY_MARKUP_INVALID');
  const keys: Params[] = markup?.inline_keyboard?.flat() ?? [];
  demand(keys.length <= 100, 'reply markup is too long');
  for (const { text, callback_data: data, url, copy_text: copy, style = 'primary' } of keys) {
    demand(text?.trim() && text.isWellFormed(), 'inline keyboard button text is invalid');
    demand([data, url, copy].filter(Boolean).length === 1, 'a button needs exactly one action');
    demand(!data || Buffer.byteLength(data) <= 64, 'BUTTON_DATA_INVALID');
    demand(!url || (URL.canParse(url) && /^(https?|tg):/.test(url)), 'BUTTON_URL_INVALID');
    demand(!url?.includes('t.me/') || isDeepLink(url), 'a start parameter is up to 64 of A-Za-z0-9_-');
    demand(['primary', 'success', 'danger'].includes(style), 'invalid button style specified');
    demand(!copy || within(copy.text, 1, 256), 'BUTTON_COPY_TEXT_INVALID');
  }
}

export const isDeepLink = (url: string): boolean => /^https:\/\/t\.me\/\w+(\?start(group)?=[\w-]{1,64})?$/.test(url);

export function checkFile(kind: string, file: File | undefined): asserts file {
  demand(file?.bytes?.length, 'file must be non-empty');
  if (file.bytes.length > 50 * 1024 * 1024) throw new Violation(413, 'Request Entity Too Large');
  const start = Buffer.from(file.bytes.subarray(0, 64)).toString('latin1');
  demand(kind !== 'voice' || /^OggS.*OpusHead/s.test(start) || /\.(mp3|m4a)$/.test(file.name), 'a voice must be Opus');
  if (kind !== 'photo') return;
  demand(file.bytes.length <= 10 * 1024 * 1024, 'file is too big for a photo');
  const bytes = Buffer.from(file.bytes);
  const head = bytes.toString('latin1', 0, 12);
  if (/^(\xff\xd8|GIF8|RIFF)/.test(head)) return;
  if (!head.startsWith('\x89PNG') || bytes.length < 24) throw badRequest('IMAGE_PROCESS_FAILED');
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (width + height > 10_000 || width > height * 20 || height > width * 20) {
    throw badRequest('PHOTO_INVALID_DIMENSIONS');
  }
}

/** Twenty posts in a group's window, and thirty a second in all. */
export class FloodLimiter {
  readonly #times = new Map<number | 'all', number[]>();
  readonly #groupWindowMs: number;

  constructor(groupWindowMs: number) {
    this.#groupWindowMs = groupWindowMs;
  }

  pass(chat: number): void {
    if (chat < 0) this.#count(chat, 20, this.#groupWindowMs);
    this.#count('all', 30, 1000);
  }

  #count(key: number | 'all', limit: number, windowMs: number): void {
    // Timers may fire a millisecond early by this clock.
    const recent = (this.#times.get(key) ?? []).filter((at) => Date.now() - at < windowMs - 5);
    if (recent.length >= limit) {
      const seconds = Math.ceil((recent[0]! + windowMs - Date.now()) / 1000);
      throw new Violation(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds });
    }
    this.#times.set(key, [...recent, Date.now()]);
  }
}
