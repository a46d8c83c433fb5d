import { describe, expect, it } from 'vitest';
import { StartError } from '../../../adapters/common/bot.ts';
import { Api } from '../../../adapters/discord/api.ts';
import { signed } from '../../stand-ins/discord/event-player.ts';
import { command, reply, running, scripted } from '../../stand-ins/discord/scripted.ts';

const HTTP = { publicUrl: 'https://bot.example/' };

describe('starting on Discord', () => {
  it('asks only for direct messages, and logs the invite link', async () => {
    const rig = await running();
    expect(rig.discord.gateway.logins).toEqual([{ intents: 1 << 12, shard: [0, 1] }]);
    expect(rig.logged.join()).toMatch(/oauth2\/authorize\?client_id=\d+&scope=bot\+applications.commands/);
  });

  it.each([{}, HTTP])('names a wrong token and its fix (%j)', async (options) => {
    for (const token of ['mistaken', 'mis\ntaken']) {
      const error = await (await scripted()).start({ ...options, token }).catch((error) => error);
      expect(error).toBeInstanceOf(StartError);
      expect(error.message).toMatch(/DISCORD_TOKEN.*Reset Token/);
      expect(error.message).not.toContain('taken');
    }
  });

  it('says so when Discord cannot be reached', async () => {
    const rig = await scripted();
    rig.discord.fail({ method: 'getGateway', status: 503, times: 4 });
    await expect(rig.start()).rejects.toThrow(/Could not reach Discord \(HTTP 503\).*DISCORD_API_URL/);
  });

  it.each(['/', '/api', '/api/v10/'])('takes an API address that ends in %s', async (ending) => {
    const rig = await scripted();
    await rig.start({ apiUrl: rig.discord.apiUrl + ending });
    expect((await rig.discord.user('Ana').send('/go')).text).toBe('Done');
  });

  it.each(['attachments', 'ephemeral-attachments'])(
    "fetches /%s/ from the API address in place of Discord's file hosts",
    (folder) => {
      const api = new Api('token', 'http://127.0.0.1:1/api', () => {});
      api.close();
      expect(api.fileUrl(`https://cdn.discordapp.com/${folder}/1/a.txt?ex=2`)).toBe(
        `http://127.0.0.1:1/${folder}/1/a.txt?ex=2`,
      );
    },
  );

  it('registers every name and no alias, for servers and accounts', async () => {
    const rig = await scripted();
    rig.core.commands = [command('one', ['first']), command('two', ['second'])];
    await rig.start();
    const { commands } = rig.discord.world;
    expect(commands.map(({ name }) => name)).toEqual(['one', 'two', 'do']);
    expect(commands[0]).toMatchObject({ integration_types: [0, 1], contexts: [0, 1, 2] });
  });

  it('keeps /do when there are more commands than Discord takes, and names those left out', async () => {
    const rig = await scripted();
    rig.core.commands = Array.from({ length: 101 }, (_, n) => command(`name${n}`));
    await rig.start();
    expect(rig.discord.world.commands.slice(98).map(({ name }) => name)).toEqual(['name98', 'do']);
    expect(rig.logged.join()).toMatch(/warn .*\["name99","name100"\]/);
  });

  it('keeps the app’s Entry Point command as it is', async () => {
    const rig = await scripted();
    const { world } = rig.discord;
    const launch = {
      id: world.nextId(),
      type: 4,
      name: 'launch',
      description: 'Play',
      handler: 2,
      name_localizations: { de: 'starten' },
    };
    world.entryPoint = launch;
    await rig.start();
    expect(world.entryPoint).toEqual(launch);
    expect(world.commands.map(({ name }) => name)).toEqual(['go', 'import', 'do']);
  });

  it('registers for servers alone when the application allows no more', async () => {
    const rig = await scripted();
    rig.discord.settings.userInstall = false;
    await rig.start();
    expect(rig.discord.world.commands[0]).toMatchObject({ integration_types: [0] });
    expect(rig.logged.join()).toContain('User Install');
  });

  it('leaves registering to shard 0', async () => {
    const rig = await running({ shards: { ids: [1], count: 2 } });
    expect(rig.discord.gateway.logins).toMatchObject([{ shard: [1, 2] }]);
    expect(rig.discord.world.commands).toEqual([]);
  });

  it("waits before logging in when a crash loop has used up the day's logins", async () => {
    const rig = await scripted();
    rig.discord.settings.logins = { remaining: 12, resetAfterMs: 1000 };
    await rig.start();
    const [asked, next] = rig.discord.calls;
    expect(next!.at - asked!.at).toBeGreaterThanOrEqual(490);
    expect(rig.logged.join()).toContain('keeps restarting');
  });
});

describe('the gateway', () => {
  it('resumes after a drop, and answers what came in between', async () => {
    const rig = await running();
    rig.discord.gateway.drop();
    expect((await rig.discord.user('Ana').send('still there?')).text).toBe('Done');
    expect(rig.discord.gateway).toMatchObject({ resumes: 1, logins: { length: 1 } });
  });

  it.each([
    [4004, /DISCORD_TOKEN/],
    [4010, /shard id/],
    [4011, /shard count/],
    [4014, /Upgrade/],
  ])('gives up with advice after close code %i, at the start or later', async (code, advice) => {
    const rig = await running();
    rig.discord.gateway.drop(code);
    expect((await rig.bot.failed).message).toMatch(advice);
    rig.discord.gateway.refuseWith = code;
    await expect(rig.start()).rejects.toThrow(advice);
  });

  it('stops in the end when some work never finishes', async () => {
    const rig = await running({ drainMs: 10 });
    rig.script = () => new Promise(() => {});
    rig.discord.gateway.dispatch('MESSAGE_CREATE', { id: '1', author: { id: '2' }, content: 'hello', attachments: [] });
    await expect.poll(() => rig.heard.length, { timeout: 30_000 }).toBe(1);
    await rig.bot.stop();
    expect(rig.logged.at(-1)).toContain('Stopped with replies');
  });

  it.each([{}, HTTP])('answers what is in flight before it stops (%j)', async (options) => {
    const rig = await running(options);
    const ana = rig.discord.user('Ana');
    const stopped = new Promise((resolve) => {
      rig.script = async () => {
        resolve(rig.bot.stop().then(() => ana.messages()));
        await new Promise((resume) => setTimeout(resume, 200));
        return { sent: async () => {} };
      };
    });
    await ana.send('/go');
    expect(await stopped).toMatchObject([{ text: 'Done' }]);
    expect(rig.discord.gateway.connected).toBe(false);
  });
});

describe('HTTP interactions', () => {
  it('answers a signed ping, and opens no gateway', async () => {
    const rig = await running(HTTP);
    const ping = Buffer.from('{"type":1}');
    expect(rig.bot.webhook!.path).toBe('/discord');
    expect(await rig.bot.webhook!.receive(signed(ping), ping)).toEqual({ status: 200, json: { type: 1 } });
    expect(rig.discord.gateway.logins).toEqual([]);
    expect(rig.logged.join()).toContain('https://bot.example/discord');
  });

  it('refuses a wrong signature before it reads the body', async () => {
    const { receive } = (await running(HTTP)).bot.webhook!;
    const body = Buffer.from('not JSON');
    const wrong = [
      {},
      signed(Buffer.from('other')),
      { ...signed(body), 'x-signature-timestamp': '1' },
      { ...signed(body), 'x-signature-ed25519': 'zz' },
    ];
    for (const headers of wrong) expect(await receive(headers, body)).toEqual({ status: 401 });
    expect(await receive(signed(body), body)).toEqual({ status: 400 });
  });

  it('takes nothing once stopped', async () => {
    const rig = await running(HTTP);
    await rig.bot.stop();
    const body = Buffer.from('{"type":2}');
    expect(await rig.bot.webhook!.receive(signed(body), body)).toEqual({ status: 503 });
  });

  it('fails when the token is revoked', async () => {
    const rig = await running(HTTP);
    rig.discord.revokeToken();
    await expect(rig.sender.send({ chat: rig.discord.room('class').id }, reply({}))).rejects.toThrow();
    expect((await rig.bot.failed).message).toContain('DISCORD_TOKEN');
  });
});
