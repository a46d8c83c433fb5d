import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import rules, { LAYERS, SHARED_FEATURES } from '../../.dependency-cruiser.js';
import { ROOT, scratchFolder } from '../support/scratch.ts';

const EMPTY = [
  'src/app.ts',
  ...LAYERS.map((layer) => `src/${layer}/${layer === 'features' ? 'new/' : ''}file.ts`),
  ...SHARED_FEATURES.map((feature) => `src/features/${feature}/file.ts`),
  'adapters/common/shared.ts',
  'adapters/discord/client.ts',
];

const ALLOWED = {
  'adapters/telegram/fine.ts': "import 'grammy'; import '../common/shared.ts'; import '../../src/protocol/file.ts';",
  'adapters/cli/fine.ts': "import '../discord/client.ts'; import '../../src/store/file.ts';",
  'src/features/new/fine.ts': "import './file.ts'; import '../quiz/file.ts'; import '../../lib/file.ts';",
  'src/features/new/screens.ts': "import type {} from '../../store/file.ts';",
};

type Violation = [rule: string, file: string, source: string];

/** Every arrow that runs up a list, from each name to each one before it. */
const upwards = (names: string[]): [from: string, to: string][] =>
  names.flatMap((from, index) => names.slice(0, index).map((to): [string, string] => [from, to]));

const FORBIDDEN: Violation[] = [
  ...upwards(LAYERS).map(([from, to]): Violation => [
    'layers-import-downwards',
    `src/${from}/to-${to}.ts`,
    `import type {} from '../${to === 'features' ? 'features/new' : to}/file.ts';`,
  ]),
  ...upwards(['new', ...SHARED_FEATURES]).map(([from, to]): Violation => [
    'features-import-downwards',
    `src/features/${from}/to-${to}.ts`,
    `import '../${to}/file.ts';`,
  ]),
  ['layers-import-downwards', 'src/features/new/to-app.ts', "import '../../app.ts';"],
  ['folders-have-a-layer', 'src/misc/helper.ts', "import '../lib/file.ts';"],
  ['screens-run-no-queries', 'src/features/new/screens/list.ts', "import '../../../store/file.ts';"],
  ['no-cycles', 'src/lib/hen.ts', "import type { Egg } from './egg.ts'; export type Hen = Egg[];"],
  ['no-missing-module', 'src/lib/lost.ts', "import './nowhere.ts';"],
  ['src-knows-no-adapter', 'src/lib/lazy.ts', "await import('../../adapters/common/shared.ts');"],
  ['src-knows-no-platform', 'src/lib/telegram.ts', "import type { Bot } from 'grammy';"],
  ['src-knows-no-platform', 'src/lib/discord.ts', "import 'discord.js';"],
  ['adapters-use-contracts-only', 'adapters/telegram/rows.ts', "import '../../src/store/file.ts';"],
  ['adapters-stand-apart', 'adapters/telegram/borrow.ts', "import '../discord/client.ts';"],
  ['formats-know-no-database', 'src/formats/query.ts', "import 'drizzle-orm';"],
  ['no-development-dependencies', 'src/lib/tool.ts', "import 'prettier';"],
];

it('fails each import rule on a project that breaks it, and on nothing else', () => {
  const folder = scratchFolder();
  for (const file of ['package.json', '.dependency-cruiser.js']) copyFileSync(`${ROOT}/${file}`, `${folder}/${file}`);
  symlinkSync(`${ROOT}/node_modules`, `${folder}/node_modules`);
  const sources = {
    ...Object.fromEntries(EMPTY.map((file) => [file, 'export {};'])),
    ...ALLOWED,
    ...Object.fromEntries(FORBIDDEN.map(([, file, source]) => [file, source])),
    'src/lib/egg.ts': "import type { Hen } from './hen.ts'; export type Egg = Hen[];",
  };
  for (const [file, source] of Object.entries(sources)) {
    mkdirSync(path.dirname(`${folder}/${file}`), { recursive: true });
    writeFileSync(`${folder}/${file}`, source);
  }

  const run = spawnSync('node_modules/.bin/depcruise', ['src', 'adapters'], { cwd: folder, encoding: 'utf8' });

  const found = [...run.stdout.matchAll(/error ([\w-]+): (\S+)/g)].map(([, rule, file]) => `${rule} ${file}`);
  const expected = FORBIDDEN.map(([rule, file]) => `${rule} ${file}`);
  expect(found.map((line) => line.replace('egg', 'hen')).sort()).toEqual(expected.sort());
  expect(run.status).not.toBe(0);
  expect(new Set(FORBIDDEN.map(([rule]) => rule))).toEqual(new Set(rules.forbidden.map((rule) => rule.name)));
});
