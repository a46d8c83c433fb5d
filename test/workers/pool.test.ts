import { expect, onTestFinished, test } from 'vitest';
import { MB } from '../../src/lib/limits.ts';
import { t } from '../../src/protocol/phrase.ts';
import { FileError } from '../../src/protocol/refusal.ts';
import { createWorkers, TASKS_PER_PROCESS } from '../../src/workers/pool.ts';

const task = (name: string) => ({ module: '../test/workers/tasks', name });

function start(caps = {}) {
  const workers = createWorkers({ workerSeconds: 100, workerBytes: 128 * MB, ...caps });
  onTestFinished(() => workers.close());
  return workers;
}

test('long lists and bytes cross whole, and a refusal keeps its line', async () => {
  const workers = start();
  const value = { list: Array.from({ length: 2500 }, (_, index) => ({ index })), bytes: new Uint8Array([1, 2]) };
  expect(await workers.run(task('echo'), value)).toEqual(value);
  const refusal = await workers.run(task('refuse'), {}).catch((error) => error);
  expect(refusal).toBeInstanceOf(FileError);
  expect(refusal).toMatchObject({ text: 'No.', line: 3 });
});

test('a task past its memory is refused by name, and the next one runs', async () => {
  const workers = start();
  await expect(workers.run(task('hoard'), {})).rejects.toMatchObject({
    text: t('worker-out-of-memory', { megabytes: '128' }),
  });
  expect(await workers.run(task('echo'), 1)).toBe(1);
});

test('a task past its time is stopped', async () => {
  await expect(start({ workerSeconds: 2 }).run(task('spin'), {})).rejects.toMatchObject({
    text: t('worker-out-of-time', { seconds: 2 }),
  });
});

test('a process is replaced after its share of tasks, and none that waits for it is lost', async () => {
  const workers = start();
  const runs = Array.from({ length: TASKS_PER_PROCESS + 2 }, () => workers.run({ ...task('pid'), pool: 'quick' }, {}));
  const pids = await Promise.all(runs);
  const [first, second] = new Set(pids);
  expect(pids).toEqual([...Array<unknown>(TASKS_PER_PROCESS).fill(first), second, second]);
  expect(second).toBeTypeOf('number');
  expect(() => process.kill(first as number, 0)).toThrow();
});

test('OCR has a process of its own', async () => {
  const workers = start();
  const pids = [];
  for (const pool of ['ocr', 'quick', undefined] as const) pids.push(await workers.run({ ...task('pid'), pool }, {}));
  expect(new Set(pids).size).toBe(3);
});
