import { describe, expect, it } from 'vitest';
import { CITIES_BY_REGION } from '../../../src/lib/time/regions.ts';
import { createWorld } from '../../support/world.ts';

describe('settings', () => {
  it.each([
    ['settings timezone San Francisco', { zone: 'America/Los_Angeles' }, 'America/Los Angeles, where it is 04:00'],
    ['settings time zone UTC+5:30', { zone: 'UTC+5:30' }, 'where it is 17:30'],
    ['settings timezone 9:02 pm', { zone: 'UTC+9' }, 'name a city instead'],
    ['settings new 0', { newPerDay: 0 }, 'New cards a day: 0'],
    ['settings Reviews 1,000', { reviewsPerDay: 1000 }, 'Reviews a day: 1,000'],
    ['settings retention 0.85', { retention: 0.85 }, 'Retention: 85%'],
    ['settings retention 95%', { retention: 0.95 }, 'Retention: 95%'],
    ['settings retention 0.7', { retention: 0.7 }, 'Retention: 70%'],
    ['settings buttons 4', { buttons: 4 }, 'Answer buttons: 4'],
    ['theme Dark', { theme: 'dark' }, 'Theme: dark'],
    ['theme t/dark', { theme: 'dark' }, 'Theme: dark'],
    ['t/dark', { theme: 'dark' }, 'Theme: dark'],
  ])('saves “%s”', async (line, fields, words) => {
    const world = await createWorld();
    expect((await world.chat().send(line)).text).toContain(words);
    expect(await world.rows('accounts')).toMatchObject([fields]);
  });

  it('refuses a bad value, says what fits, and changes nothing', async () => {
    const world = await createWorld();
    const chat = world.chat();
    const { text } = await chat.send('settings');
    for (const [line, advice] of [
      ['settings new -1', 'from 0 to 9,999'],
      ['settings new 2.5', 'whole number'],
      ['settings reviews 99999999999999999999', 'from 0 to 9,999'],
      ['settings retention 100', 'from 70 to 99'],
      ['settings retention lots', 'from 70 to 99'],
      ['settings buttons 3', '2 buttons or 4'],
      ['settings timezone Atlantis', 'a big city near you'],
      ['settings colour red', 'timezone, new, reviews, retention, buttons and theme'],
      ['theme blue', 'light or dark'],
    ] as const) {
      expect(await chat.send(line), line).toMatchObject({ ok: false, text: expect.stringContaining(advice) });
    }
    expect((await chat.send('settings')).text).toBe(text);
  });

  it('can all be set by buttons', async () => {
    const world = await createWorld();
    const chat = world.chat('ana', { platform: 'telegram' });
    await chat.send('settings');
    const taps = ['Time zone', 'Europe', 'Berlin', 'New cards', '10', 'Reviews', '100', 'Retention', '85%'];
    for (const label of [...taps, 'Answer buttons', '4', 'Theme', 'dark']) await chat.press(label);
    expect(await world.rows('accounts')).toMatchObject([
      { zone: 'Europe/Berlin', newPerDay: 10, reviewsPerDay: 100, retention: 0.85, buttons: 4, theme: 'dark' },
    ]);
    expect((await chat.press('Theme')).labels).toContain('✓ dark');
  });

  it('knows every city that it offers', async () => {
    const chat = (await createWorld()).chat();
    for (const [region, cities] of CITIES_BY_REGION) {
      const offer = await chat.send(`settings timezone ${region}`);
      for (const city of cities) expect((await chat.press(city, offer)).text, city).toMatch(/^Saved/);
    }
  });

  it('asks in the chat for a value that is not offered, and again after a bad one', async () => {
    const chat = (await createWorld()).chat('ana', { platform: 'telegram' });
    await chat.send('settings new');
    expect((await chat.press('Type it')).text).toContain('How many new cards a day?');
    expect((await chat.send('many')).ok).toBe(false);
    expect((await chat.send('7')).text).toContain('New cards a day: 7');
  });

  it('asks by a form where there are forms, and takes slash options', async () => {
    const chat = (await createWorld()).chat('ben', { platform: 'discord' });
    await chat.send('settings timezone');
    await chat.press('Type it');
    expect((await chat.submit({ value: 'Mumbai' })).text).toContain('Asia/Kolkata');
    const reply = await chat.input({ kind: 'options', command: 'settings', values: { name: 'new', value: '3' } });
    expect(reply.text).toContain('New cards a day: 3');
  });

  it('takes effect in the session that is on', async () => {
    const chat = (await createWorld()).chat();
    await chat.send('study 1', '/settings buttons 4');
    await chat.press('Back');
    expect((await chat.press('Show answer')).labels.join()).toMatch(/Again.*Hard.*Good.*Easy/);
  });
});
