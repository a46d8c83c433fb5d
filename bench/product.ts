import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const ROOT = dirname(import.meta.dirname);
export const BIN = join(ROOT, 'dist/adapters/main.js');

/** The built code is what users run. The TypeScript loader would slow each closure, and each worker's start. */
const built = <Module>(path: string): Promise<Module> => import(pathToFileURL(join(ROOT, `dist/src/${path}.js`)).href);

export const { createCore } = await built<typeof import('../src/app.ts')>('app');
export const { openStore } = await built<typeof import('../src/store/open.ts')>('store/open');
export const { statementOf } = await built<typeof import('../src/store/query.ts')>('store/query');
export const { bulk, upsertRows } = await built<typeof import('../src/store/rows.ts')>('store/rows');
export const { createAccount } = await built<typeof import('../src/collection/accounts.ts')>('collection/accounts');
export const { newDeck } = await built<typeof import('../src/collection/decks.ts')>('collection/decks');
export const { newCard, noteRow } =
  await built<typeof import('../src/collection/note-rows.ts')>('collection/note-rows');
export const { schedulerFor } = await built<typeof import('../src/collection/scheduler.ts')>('collection/scheduler');
export const { dayOf } = await built<typeof import('../src/lib/time/days.ts')>('lib/time/days');
export const { createWorkers } = await built<typeof import('../src/workers/pool.ts')>('workers/pool');
export const { formulaFiles } = await built<typeof import('../src/images/formula-files.ts')>('images/formula-files');
export const { readOutline } = await built<typeof import('../src/formats/outline/read.ts')>('formats/outline/read');
export const { draftByRules } = await built<typeof import('../src/drafting/rules/index.ts')>('drafting/rules/index');
