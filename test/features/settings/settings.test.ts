import { describe, expect, it } from 'vitest';
import { REGIONS } from '../../../src/features/settings/regions.ts';
import { PSEUDO_LANGUAGE } from '../../../src/protocol/catalogue.ts';
import { createWorld, type World } from '../../support/world.ts';

async function storedSettings(world: World) {
  const { zone, newPerDay, reviewsPerDay, retention, buttons, theme } = (await world.rows('accounts'))[0]!;
  return { zone, newPerDay, reviewsPerDay, retention, buttons, theme };
}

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
    await chat.send('settings');
    const before = await storedSettings(world);
    for (const [line, code, advice] of [
      ['settings new -1', 'settings-limit-invalid', 'from 0 to 9,999'],
      ['settings new 2.5', 'settings-limit-invalid', 'whole number'],
      ['settings reviews 99999999999999999999', 'settings-limit-invalid', 'from 0 to 9,999'],
      ['settings retention 100', 'settings-retention-invalid', 'from 70 to 99'],
      ['settings retention lots', 'settings-retention-invalid', 'from 70 to 99'],
      ['settings buttons 3', 'settings-buttons-invalid', '2 buttons or 4'],
      ['settings timezone Atlantis', 'time-unknown-place', 'a big city near you'],
      ['settings colour red', 'settings-unknown', 'timezone, new, reviews, retention, buttons, theme and model'],
      ['theme blue', 'settings-theme-invalid', 'light or dark'],
    ] as const) {
      expect(await chat.send(line), line).toMatchObject({ ok: false, code, text: expect.stringContaining(advice) });
    }
    expect(await storedSettings(world)).toEqual(before);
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

  it('has buttons that work whatever language their labels are in', async () => {
    const world = await createWorld();
    const chat = world.chat('ana', { platform: 'telegram', language: PSEUDO_LANGUAGE });
    await chat.send('settings');
    for (const label of ['Ťíḿé žóñé', 'Éúŕóṗé', 'Ɓéŕĺíñ', 'Ŕéṽíéŵš', '9,999', 'Ťĥéḿé', 'ďáŕķ']) await chat.press(label);
    expect(await storedSettings(world)).toMatchObject({ zone: 'Europe/Berlin', reviewsPerDay: 9999, theme: 'dark' });
    expect((await chat.press('Ťĥéḿé')).labels).toContain('✓ ďáŕķ');
  });

  it('knows every city that it offers', async () => {
    const chat = (await createWorld()).chat();
    for (const { value: region, cities } of REGIONS) {
      const offer = await chat.send(`settings timezone ${region}`);
      for (const { value: city } of cities) expect((await chat.press(city, offer)).ok, city).toBe(true);
    }
  });

  it('asks in the chat for a value that is not offered, and again after a bad one', async () => {
    const chat = (await createWorld()).chat('ana', { platform: 'telegram' });
    await chat.send('settings new');
    expect((await chat.press('Type it')).text).toContain('How many new cards a day?');
    expect((await chat.send('many')).code).toBe('settings-limit-invalid');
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
