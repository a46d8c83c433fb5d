import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { limitsOf, modelSettingsOf, readSettings, SETTING_NAMES } from '../../../adapters/cli/settings.ts';
import { DEFAULT_LIMITS, MB } from '../../../src/lib/limits.ts';
import { ROOT, scratchFolder } from '../../support/scratch.ts';

const read = (environment: Record<string, string>) => readSettings(environment, `${ROOT}/no-such-file`);

describe('settings', () => {
  it('need nothing to be set', () => {
    expect(read({}).DATABASE_URL).toBe('data/deckhand.db');
    expect(limitsOf(read({}))).toEqual(DEFAULT_LIMITS);
  });

  it('come from .env as an editor saves it, and the environment wins', () => {
    const file = `${scratchFolder()}/.env`;
    writeFileSync(
      file,
      '\ufeffPORT=81\r\n# a comment\r\nTELEGRAM_TOKEN="1:abc"\r\nDISCORD_TOKEN=\r\nLOG_LEVEL=warn\r\n',
    );
    const settings = readSettings({ LOG_LEVEL: 'DEBUG' }, file);
    expect(settings).toMatchObject({ PORT: 81, TELEGRAM_TOKEN: '1:abc', DISCORD_TOKEN: undefined, LOG_LEVEL: 'debug' });
  });

  it('can change every limit', () => {
    const names = SETTING_NAMES.filter((name) => /^(MAX|COMMANDS?|WORKER)_/.test(name));
    const limits = limitsOf(read({ ...Object.fromEntries(names.map((name) => [name, '3'])), OCR_LANGUAGES: 'fra' }));
    const others: Record<string, unknown> = { photoPixels: 3_000_000, ocrLanguages: ['fra'] };
    for (const name of Object.keys(DEFAULT_LIMITS) as (keyof typeof limits)[]) {
      expect(limits[name], name).toEqual(others[name] ?? (name.endsWith('Bytes') ? 3 * MB : 3));
    }
  });

  it.each([
    ['PORT', 'eighty', /from 1 to 65535/],
    ['PORT', '70000', /from 1 to 65535/],
    ['LOG_LEVEL', 'loud', /debug, info, warn/],
    ['DATABASE_URL', 'mysql://me:hunter2@db/cards', /postgres:\/\/USER/],
    ['DATABASE_URL', 'file:cards.db', /a file path such as/],
    ['TELEGRAM_TOKEN', 'my hunter2', /BotFather/],
    ['TELEGRAM_API_URL', 'localhost:8081', /whole address/],
    ['PUBLIC_URL', 'https://cards.example.org', /PORT as well/],
    ['LISTEN_ADDRESS', 'everywhere', /IP address/],
    ['DISCORD_SHARD_IDS', '0,1', /DISCORD_SHARD_COUNT/],
    ['DISCORD_SHARD_IDS', 'first', /such as 0,1/],
    ['MAX_UPLOAD_MB', '-1', /megabytes above 0, such as 50/],
    ['MODEL_API', 'llama', /openai, anthropic, google/],
    ['MODEL_URL', 'http://me:hunter2@127.0.0.1/v1', /key in MODEL_KEY/],
    ['MODEL_KEY', 'my hunter2', /no spaces/],
    ['MODEL_USER_TOKENS', 'lots', /number of tokens/],
    ['COMMAND_BURST', '1.5', /whole number/],
  ])('name %s=%s with its fix, and repeat no secret', (name, value, fix) => {
    const attempt = () => read({ [name]: value });
    expect(attempt).toThrow(new RegExp(`^${name} is not right`));
    expect(attempt).toThrow(fix);
    expect(attempt).not.toThrow(/hunter2/);
  });

  it('name no model unless MODEL_NAME does, and then need its address or its key', () => {
    expect(modelSettingsOf(read({ MODEL_URL: 'http://127.0.0.1:8080/v1', MODEL_KEY: 'k' }))).toBeUndefined();
    expect(() => read({ MODEL_NAME: 'small' })).toThrow(/^MODEL_URL /);
    expect(() => read({ MODEL_NAME: 'small', MODEL_API: 'Google' })).toThrow(/^MODEL_KEY /);
    const chosen = modelSettingsOf(read({ MODEL_NAME: 'small', MODEL_URL: 'http://127.0.0.1:8080/v1/' }));
    expect(chosen).toMatchObject({ api: 'openai', name: 'small', url: 'http://127.0.0.1:8080/v1' });
  });

  it('name every wrong one at once', () => {
    expect(() => read({ PORT: 'x', BACKUP_KEEP: '0' })).toThrow(/PORT .*\nBACKUP_KEEP /);
  });

  it('are each in the hosting page and in .env.example', () => {
    const page = readFileSync(`${ROOT}/docs/hosting.md`, 'utf8');
    const example = readFileSync(`${ROOT}/.env.example`, 'utf8');
    const named = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]).sort();
    expect(named(page, /^\| `([A-Z_]+)` /gm)).toEqual(SETTING_NAMES.toSorted());
    expect(named(example, /^(?:# )?([A-Z_]+)=/gm)).toEqual(SETTING_NAMES.toSorted());
  });

  it('have the defaults that the hosting page and .env.example give', () => {
    const page = readFileSync(`${ROOT}/docs/hosting.md`, 'utf8');
    const stated = [...page.matchAll(/^\| `([A-Z_]+)` \| (\d+) \|/gm)].map(([, name, value]) => [name, value]);
    expect(stated.length).toBeGreaterThan(Object.keys(DEFAULT_LIMITS).length);
    expect(read(Object.fromEntries(stated))).toEqual(read({}));

    const file = `${scratchFolder()}/.env`;
    writeFileSync(file, readFileSync(`${ROOT}/.env.example`, 'utf8').replace(/^# (?=[A-Z_]+=)/gm, ''));
    expect(limitsOf(readSettings({}, file))).toEqual(DEFAULT_LIMITS);
  });
});
