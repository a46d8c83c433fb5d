import { existsSync, readFileSync, statSync } from 'node:fs';
import { parseEnv } from 'node:util';
import * as z from 'zod';
import { LANGUAGE_CODE } from '../../src/formats/ocr/languages.ts';
import { DEFAULT_LIMITS, type Limits, MB, MEGAPIXEL } from '../../src/lib/limits.ts';
import {
  DEFAULT_ALLOWANCE,
  DEFAULT_TIMEOUT_SECONDS,
  MODEL_APIS,
  type ModelSettings,
} from '../../src/models/settings.ts';
import { StartError } from '../common/bot.ts';

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

const webAddress = (fix: string) => z.url({ protocol: /^https?$/, error: fix }).transform(withoutLastSlash);
const token = (source: string) => z.string().regex(/^[!-~]+$/, `Paste the token from ${source}, with no spaces.`);
const whole = (fix: string, min = 1, max = 2 ** 31 - 1) => z.coerce.number(fix).int(fix).min(min, fix).max(max, fix);

function limit(name: Exclude<keyof Limits, 'ocrLanguages'>, unit = 1) {
  const fallback = DEFAULT_LIMITS[name] / unit;
  const fix = `Use a ${unit === 1 ? 'whole number' : `number of ${unit === MB ? 'megabytes' : 'megapixels'}`} above 0, such as ${fallback}.`;
  const amount = unit === 1 ? whole(fix) : z.coerce.number(fix).positive(fix);
  return amount.default(fallback).transform((value) => Math.ceil(value * unit));
}

const tokens = (fallback: number) => whole(`Use a whole number of tokens, such as ${fallback}.`, 0).default(fallback);

const modelUrl = webAddress('Use a whole address that ends in /v1, such as http://127.0.0.1:8080/v1.').refine(
  (url) => !/^[^/]*\/\/[^/]*@|[?#]/.test(url),
  'Leave out any password or query, and put the key in MODEL_KEY.',
);

export const databaseUrl = z
  .string()
  .refine(
    (url) =>
      /^postgres(ql)?:\/\//.test(url)
        ? URL.canParse(url.replace('@/', '@host/'))
        : !/:\/\/|^(file|sqlite3?):/i.test(url),
    'Use a file path such as data/deckhand.db, or postgres://USER:PASSWORD@HOST/DATABASE.',
  );

const fields = z.object({
  DISCORD_TOKEN: token("the Bot page of Discord's developer portal").optional(),
  TELEGRAM_TOKEN: token('@BotFather').optional(),
  DATABASE_URL: databaseUrl.default('data/deckhand.db'),
  DISCORD_API_URL: webAddress('Use a whole address, such as http://127.0.0.1:8080/api.').optional(),
  TELEGRAM_API_URL: webAddress('Use a whole address, such as http://127.0.0.1:8081.').optional(),
  PUBLIC_URL: webAddress('Use a whole address, such as https://cards.example.org.').optional(),
  PORT: whole('Use a number from 1 to 65535, such as 8080.', 1, 65535).optional(),
  LISTEN_ADDRESS: z
    .union([z.ipv4(), z.ipv6(), z.literal('localhost')], 'Use an IP address of this machine, such as 127.0.0.1.')
    .optional(),
  TELEGRAM_WEBHOOK_SECRET: z
    .string()
    .regex(/^[\w-]{1,256}$/, 'Use up to 256 letters, digits, hyphens and underscores.')
    .optional(),
  DISCORD_SHARD_COUNT: whole('Use the number of shards in all processes together, such as 4.').optional(),
  DISCORD_SHARD_IDS: z
    .string()
    .regex(/^\d+( *, *\d+)*$/, { error: "List this process's shards, counted from 0, such as 0,1.", abort: true })
    .transform((list) => [...new Set(list.split(',').map(Number))])
    .optional(),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, `Use one of ${LOG_LEVELS.join(', ')}.`))
    .optional(),
  BACKUP_DIR: z.string().optional(),
  BACKUP_HOURS: whole('Use a whole number of hours such as 24, or 0 for no timed backups.', 0).default(24),
  BACKUP_KEEP: whole('Use a whole number above 0, such as 7.').default(7),
  OCR_LANGUAGES: z
    .string()
    .transform((list) => [...new Set(list.toLowerCase().split(/[\s,+]+/))])
    .refine(
      (codes) => codes.every((code) => LANGUAGE_CODE.test(code)),
      "List Tesseract's codes, such as eng,fra,chi_sim.",
    )
    .default(DEFAULT_LIMITS.ocrLanguages),
  MODEL_NAME: z.string().optional(),
  MODEL_API: z
    .string()
    .toLowerCase()
    .pipe(z.enum(MODEL_APIS, `Use one of ${MODEL_APIS.join(', ')}.`))
    .default('openai'),
  MODEL_URL: modelUrl.optional(),
  MODEL_KEY: token("the model's provider").optional(),
  MODEL_USER_TOKENS: tokens(DEFAULT_ALLOWANCE.user),
  MODEL_TOTAL_TOKENS: tokens(DEFAULT_ALLOWANCE.total),
  MODEL_SECONDS: whole('Use a whole number of seconds up to 600, such as 60.', 1, 600).default(DEFAULT_TIMEOUT_SECONDS),
  MAX_UPLOAD_MB: limit('uploadBytes', MB),
  MAX_UNPACKED_MB: limit('unpackedBytes', MB),
  MAX_IMPORT_CARDS: limit('importCards'),
  MAX_ACCOUNT_CARDS: limit('accountCards'),
  MAX_SIDE_LENGTH: limit('sideLength'),
  MAX_NESTING: limit('nesting'),
  MAX_PDF_PAGES: limit('pdfPages'),
  MAX_MEDIA_MB: limit('mediaBytes', MB),
  MAX_PHOTO_MEGAPIXELS: limit('photoPixels', MEGAPIXEL),
  MAX_OCR_PAGES: limit('ocrPages'),
  COMMAND_BURST: limit('commandBurst'),
  COMMANDS_PER_SECOND: limit('commandsPerSecond'),
  WORKER_SECONDS: limit('workerSeconds'),
  WORKER_MB: limit('workerBytes', MB),
});

const schema = fields
  .refine((given) => !given.MODEL_NAME || given.MODEL_API !== 'openai' || given.MODEL_URL, {
    path: ['MODEL_URL'],
    error: "Set it to the server's address, such as http://127.0.0.1:8080/v1, or set MODEL_API to anthropic or google.",
  })
  .refine((given) => !given.MODEL_NAME || given.MODEL_API === 'openai' || given.MODEL_URL || given.MODEL_KEY, {
    path: ['MODEL_KEY'],
    error: "Set it to a key from the model's provider.",
  })
  .refine((given) => !given.PUBLIC_URL || given.PORT, {
    path: ['PUBLIC_URL'],
    error: 'Webhooks need PORT as well: set it to the port that this address is forwarded to.',
  })
  .refine((given) => given.DISCORD_SHARD_IDS?.every((id) => id < (given.DISCORD_SHARD_COUNT ?? 0)) ?? true, {
    path: ['DISCORD_SHARD_IDS'],
    error: 'Set DISCORD_SHARD_COUNT as well, and keep each id below it.',
  });

export type Settings = z.output<typeof schema>;

export const SETTING_NAMES = Object.keys(fields.shape);

type Environment = Record<string, string | undefined>;

/** The environment wins over the file, and an empty value means the default. No error repeats a value. */
export function readSettings(environment: Environment, file = '.env'): Settings {
  const merged = { ...readEnvFile(file), ...environment };
  const given = Object.fromEntries(SETTING_NAMES.map((name) => [name, merged[name]?.trim() || undefined]));
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) => `${String(issue.path[0])} is not right. ${issue.message}`);
  throw new StartError([...new Set(faults)].join('\n'));
}

export function limitsOf(settings: Settings): Limits {
  return {
    uploadBytes: settings.MAX_UPLOAD_MB,
    unpackedBytes: settings.MAX_UNPACKED_MB,
    importCards: settings.MAX_IMPORT_CARDS,
    accountCards: settings.MAX_ACCOUNT_CARDS,
    sideLength: settings.MAX_SIDE_LENGTH,
    nesting: settings.MAX_NESTING,
    pdfPages: settings.MAX_PDF_PAGES,
    mediaBytes: settings.MAX_MEDIA_MB,
    photoPixels: settings.MAX_PHOTO_MEGAPIXELS,
    ocrPages: settings.MAX_OCR_PAGES,
    ocrLanguages: settings.OCR_LANGUAGES,
    commandBurst: settings.COMMAND_BURST,
    commandsPerSecond: settings.COMMANDS_PER_SECOND,
    workerSeconds: settings.WORKER_SECONDS,
    workerBytes: settings.WORKER_MB,
  };
}

/** With no name there is no model. */
export function modelSettingsOf(settings: Settings): ModelSettings | undefined {
  const { MODEL_NAME: name, MODEL_API: api, MODEL_URL: url, MODEL_KEY: key } = settings;
  if (name === undefined) return undefined;
  const allowance = { user: settings.MODEL_USER_TOKENS, total: settings.MODEL_TOTAL_TOKENS };
  return { api, name, url, key, timeoutMs: settings.MODEL_SECONDS * 1000, allowance };
}

export function readEnvFile(file: string): Environment {
  if (!existsSync(file) || statSync(file).isDirectory()) return {};
  try {
    // The decoder drops the byte-order mark that some editors write.
    return parseEnv(new TextDecoder().decode(readFileSync(file)));
  } catch {
    throw new StartError(`${file} cannot be read. Let the user who runs Deckhand read it.`);
  }
}

function withoutLastSlash(url: string): string {
  return url.replace(/\/+$/, '');
}
