// The built core in a process of its own, without the TypeScript loader, whose memory would flatten any growth.
// Each line of input is a JSON list of users, who each start a session and grade ten cards, 64 at once.
import { createInterface } from 'node:readline';
import { setInterval } from 'node:timers';
import { createCore } from '../dist/src/app.js';
import { openStore } from '../dist/src/store/open.js';

const GRADES_EACH = 10;

const quiet = () => undefined;
const log = { debug: quiet, info: quiet, warn: console.error, error: console.error };
const core = createCore({ store: await openStore(process.env.DATABASE_URL), log });
setInterval(() => core.tick(), 1000).unref();
let events = 0;

async function study(id) {
  const user = { platform: 'telegram', id, name: id };
  const send = (input) => core.handle({ eventId: `crowd-${events++}`, user, chat: { id }, input, asks: 'prompt' });
  let reply = await send({ kind: 'text', text: '/study 1' });
  for (let graded = 0; graded < GRADES_EACH; graded++) {
    for (const label of ['Show answer', 'Yes']) {
      const { data } = reply.buttons.flat().find((button) => button.label === label);
      reply = await send({ kind: 'press', data });
    }
  }
}

for await (const line of createInterface(process.stdin)) {
  const users = JSON.parse(line).values();
  const worker = async () => {
    for (const id of users) await study(id);
  };
  await Promise.all(Array.from({ length: 64 }, worker));
  console.log('Done');
}
