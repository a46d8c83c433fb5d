// Follows the Dockerfile in an empty folder, then runs the result as compose.yaml would, against a Telegram stand-in.
// It needs root, docker-compose on the PATH, and the Node of the base image:  npx tsx .ci/image/check.ts FOLDER
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startTelegramStandIn } from '../../test/stand-ins/telegram/index.ts';
import { buildImage, onHost } from './build.ts';

const PROJECT = path.resolve(import.meta.dirname, '../..');
const START_MS = 60_000;

const folder = path.resolve(process.argv[2]);
mkdirSync(folder);
const image = buildImage(PROJECT, folder);
assert.ok(image.user?.uid, 'The image runs as root.');

const telegram = await startTelegramStandIn();
const service = composeService(`TELEGRAM_TOKEN=${telegram.token}\nTELEGRAM_API_URL=${telegram.apiUrl}\n`);
const volumes = service.volumes.map((volume) => volume.target);
assert.deepEqual(volumes, image.volumes, "compose.yaml does not keep the image's volume.");

// A container has a network of its own. Here the server shares the machine's, so it takes a free port on loopback.
assert.equal(service.environment.PORT, image.env.PORT);
const network = { PORT: String(await freePort()), LISTEN_ADDRESS: '127.0.0.1' };
const env = { PATH: path.dirname(process.execPath), ...image.env, ...service.environment, ...network };

assert.equal(await start(image.healthCheck!, 'ignore').status, 1, 'The health check passes with nothing running.');
const student = telegram.user('Student');
await whileRunning(async () => {
  await student.upload('Planets.txt', 'Largest planet\tJupiter\n');
  const files = readdirSync(onHost(image, volumes[0]), { recursive: true, encoding: 'utf8' });
  const database = files.find((file) => file.endsWith('deckhand.db'));
  assert.ok(database, 'The database is outside the volume.');
  assert.equal(statSync(onHost(image, path.join(volumes[0], database))).uid, image.user!.uid);
});
await whileRunning(async () => assert.match((await student.send('/study Planets')).text, /Largest planet/));
assert.deepEqual(telegram.violations, []);
await telegram.close();

/** The service as Compose reads it, beside a `.env` with this text. */
function composeService(settings: string): { environment: Record<string, string>; volumes: { target: string }[] } {
  copyFileSync(path.join(PROJECT, 'compose.yaml'), path.join(folder, 'compose.yaml'));
  writeFileSync(path.join(folder, '.env'), settings);
  const json = execFileSync('docker-compose', ['config', '--format=json'], { cwd: folder, encoding: 'utf8' });
  return JSON.parse(json).services.deckhand;
}

/** Starts a command as a container would: as the image's user, in its working folder. */
function start(command: string[], output: 'inherit' | 'ignore' = 'inherit') {
  const [program, ...args] = command.map((word) => (word.startsWith('/') ? onHost(image, word) : word));
  const child = spawn(program, args, {
    cwd: onHost(image, '.'),
    env,
    stdio: ['ignore', output, output],
    ...image.user,
  });
  return { child, status: once(child, 'exit').then(([status]) => status) };
}

/** Starts the bot, waits until its health check passes, does the work, and stops it as `docker stop` would. */
async function whileRunning(work: () => Promise<void>): Promise<void> {
  const bot = start(image.entrypoint!);
  try {
    const deadline = Date.now() + START_MS;
    while ((await start(image.healthCheck!, 'ignore').status) !== 0) {
      assert.ok(bot.child.exitCode === null && Date.now() < deadline, 'The health check never passed.');
      await sleep(500);
    }
    await work();
  } finally {
    bot.child.kill('SIGTERM');
  }
  assert.equal(await bot.status, 0);
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
