// The entry point of a worker process.
import { describeFault } from '../protocol/fault.ts';
import { FileError } from '../protocol/refusal.ts';
import { chunkAssembler, sendInChunks } from './chunked-messages.ts';
import { collectGarbage, collectYoungGarbage } from './garbage.ts';
import type { Request, Response } from './messages.ts';
import { perform, type Task } from './task.ts';

const send = (response: Response): Promise<void> =>
  new Promise((resolve) => process.send?.(response, undefined, undefined, () => resolve()));

async function serve(task: Task<unknown, unknown>, input: unknown): Promise<void> {
  try {
    await sendInChunks(await perform(task, input), async (chunk) => {
      await send(chunk);
      if ('path' in chunk) collectYoungGarbage();
    });
  } catch (error) {
    await send(
      error instanceof FileError ? { refusal: error.text, line: error.line } : { fault: describeFault(error) },
    );
  }
  // V8 would let the garbage of several files pile up before it collected any.
  if (task.pool !== 'quick') setImmediate(collectGarbage);
}

let takeInput = chunkAssembler(() => undefined);

process.on('message', (request: Request) => {
  if ('task' in request) takeInput = chunkAssembler((input) => void serve(request.task, input));
  else takeInput(request);
  if ('bytes' in request) collectYoungGarbage();
});
process.on('disconnect', () => process.exit());
// A signal sent to the whole process group asks the bot to finish what is in flight, which includes this.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
