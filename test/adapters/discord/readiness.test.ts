import { describe, expect, it } from 'vitest';
import { createRig } from '../../faults/rig.ts';
import { signed } from '../../stand-ins/discord/event-player.ts';
import { running, scripted, type Scripted } from '../../stand-ins/discord/scripted.ts';
import { until } from '../../support/program.ts';

const HTTP = { publicUrl: 'https://bot.example' };
const WAIT = { timeout: 20_000 };

const logged = (rig: Scripted, pattern: RegExp): string[] => rig.logged.filter((line) => pattern.test(line));
const callsTo = (rig: Scripted, name: string): number =>
  rig.discord.calls.filter(({ method }) => method === name).length;

function watchReady({ bot }: Scripted): () => boolean {
  let ready = false;
  void Promise.resolve(bot.ready).then(() => (ready = true));
  return () => ready;
}

describe('being ready on Discord', () => {
  it('waits for an endpoint that takes the gateway’s commands to be cleared, and says how', async () => {
    const rig = await scripted();
    rig.discord.settings.endpointUrl = 'https://old.example/discord';
    await rig.launch({ retryMs: 5 });
    const isReady = watchReady(rig);
    const ana = rig.discord.user('Ana');
    expect((await ana.send('typed')).text).toBe('Done');
    expect(isReady()).toBe(false);
    await expect.poll(() => callsTo(rig, 'getApplication'), WAIT).toBeGreaterThan(3);
    expect((await ana.send('/go')).messages).toEqual([]);
    expect(rig.bot.health?.()).toMatch(/Interactions Endpoint URL.*PUBLIC_URL/);
    expect(logged(rig, /^error .*Interactions Endpoint URL.*PUBLIC_URL/)).toHaveLength(1);
    expect(logged(rig, /ready/i)).toEqual([]);

    rig.discord.settings.endpointUrl = undefined;
    await rig.bot.ready;
    expect(rig.bot.health?.()).toBeUndefined();
    expect((await ana.send('/go')).text).toBe('Done');
  });

  it('waits for a failed registration to succeed', async () => {
    const rig = await scripted();
    const fault = { method: 'setCommands', status: 400, code: 30034, times: Infinity };
    rig.discord.fail(fault);
    await rig.launch({ retryMs: 5 });
    const isReady = watchReady(rig);
    await expect.poll(() => logged(rig, /^error .*30034/), WAIT).toHaveLength(1);
    expect(isReady()).toBe(false);
    expect(rig.bot.health?.()).toMatch(/register/);
    expect(logged(rig, /ready/i)).toEqual([]);

    fault.times = 0;
    await rig.bot.ready;
    expect(rig.discord.world.commands).toHaveLength(3);
    expect(rig.bot.health?.()).toBeUndefined();
  });

  it('stays healthy through a long 429 while the commands of its last start stand', async () => {
    const rig = await running(HTTP);
    await rig.bot.stop();
    rig.discord.fail({ method: 'setCommands', status: 429, retryAfterSeconds: 3600 });
    void rig.launch({ ...HTTP, retryMs: 5 });
    await expect.poll(() => logged(rig, /^warn .*"waitSeconds":360\d/), WAIT).toHaveLength(1);
    expect((await rig.discord.user('Ana').send('/go')).text).toBe('Done');
    expect(rig.bot.health?.()).toBeUndefined();
    expect(callsTo(rig, 'setCommands')).toBe(2);
  });

  it('registers once a 429 has passed', async () => {
    const rig = await scripted();
    rig.discord.fail({ method: 'setCommands', status: 429, retryAfterSeconds: 1 });
    await rig.start();
    expect(rig.discord.world.commands).toHaveLength(3);
  });

  it('is unhealthy while the gateway stays away, and logs its going and coming once', async () => {
    const rig = await running({ maxOutageMs: 1 });
    const { gateway } = rig.discord;
    gateway.away = true;
    gateway.drop();
    await expect.poll(() => gateway.turnedAway, WAIT).toBeGreaterThan(2);
    expect(rig.bot.health?.()).toMatch(/gateway/);
    expect(logged(rig, /^(warn|error)/).map((line) => line.split(' ')[0])).toEqual(['warn', 'error']);

    gateway.away = false;
    await expect.poll(() => rig.bot.health?.(), WAIT).toBeUndefined();
    expect(rig.logged.at(-1)).toMatch(/^info .*back/);
    expect((await rig.discord.user('Ana').send('/go')).text).toBe('Done');
  });

  it('stays healthy through a short drop', async () => {
    const rig = await running({ maxOutageMs: 600_000 });
    rig.discord.gateway.away = true;
    rig.discord.gateway.drop();
    await expect.poll(() => rig.discord.gateway.turnedAway, WAIT).toBeGreaterThan(0);
    expect(rig.bot.health?.()).toBeUndefined();
  });

  it('lets an attempt to reconnect fail before it stops, so that the failure is not thrown afterwards', async () => {
    const rig = await running();
    const { gateway } = rig.discord;
    Object.assign(gateway, { away: true, refusalDelayMs: 400 });
    gateway.drop();
    await expect.poll(() => gateway.turnedAway, { ...WAIT, interval: 10 }).toBe(1);
    await rig.bot.stop();
    expect(gateway.refusalsSent).toBe(1);
  });
});

describe('the program', () => {
  it('serves /discord during a long 429 on its first registration, and does not say Ready', async () => {
    const rig = await createRig();
    rig.discord.fail({ method: 'setCommands', status: 429, retryAfterSeconds: 3600 });
    const bot = await rig.launch({ TELEGRAM_TOKEN: '', PUBLIC_URL: 'https://127.0.0.1' });
    await until(() => rig.discord.calls.some(({ method }) => method === 'setCommands'));
    const body = Buffer.from('{"type":1}');
    const pong = await fetch(`${bot.address}/discord`, { method: 'POST', headers: signed(body), body });
    expect(pong.status).toBe(200);
    await until(() => bot.lines().some((line) => line.waitSeconds >= 3600));
    const health = await bot.get('/healthz');
    expect(health.status).toBe(503);
    expect(await health.json()).toMatchObject({
      discord: false,
      problems: { discord: expect.stringMatching(/register/) },
    });
    expect(await bot.signal('SIGTERM')).toBe(0);
    expect(bot.lines().map((line) => line.msg)).not.toContain('Ready');
  });
});
