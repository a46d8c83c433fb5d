import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import rules from '../../.dependency-cruiser.js';
import { ROOT, scratchFolder } from '../support/scratch.ts';

const HARMLESS = ['src/core/api.ts', 'src/store/rows.ts', 'adapters/common/shared.ts', 'adapters/discord/client.ts'];

const ALLOWED = {
  'adapters/telegram/fine.ts': "import 'grammy'; import '../common/shared.ts'; import '../../src/protocol/api.ts';",
  'adapters/cli/fine.ts': "import '../discord/client.ts'; import '../../src/store/rows.ts';",
};

const FORBIDDEN: [rule: string, file: string, source: string][] = [
  ['no-cycles', 'src/hen.ts', "import type { Egg } from './egg.ts'; export type Hen = Egg[];"],
  ['no-missing-module', 'src/lost.ts', "import './nowhere.ts';"],
  ['src-knows-no-adapter', 'src/lazy.ts', "await import('../adapters/common/shared.ts');"],
  ['src-knows-no-platform', 'src/telegram.ts', "import type { Bot } from 'grammy';"],
  ['src-knows-no-platform', 'src/discord.ts', "import 'discord.js';"],
  ['adapters-use-contracts-only', 'adapters/telegram/rows.ts', "import '../../src/store/rows.ts';"],
  ['adapters-stand-apart', 'adapters/telegram/borrow.ts', "import '../discord/client.ts';"],
  ['formats-know-no-database-or-chat', 'src/formats/rows.ts', "import '../store/rows.ts';"],
  ['formats-know-no-database-or-chat', 'src/notes/query.ts', "import 'drizzle-orm';"],
  ['no-development-dependencies', 'src/tool.ts', "import 'prettier';"],
];

it('fails each import rule on a project that breaks it, and on nothing else', () => {
  const folder = scratchFolder();
  for (const file of ['package.json', '.dependency-cruiser.js']) copyFileSync(`${ROOT}/${file}`, `${folder}/${file}`);
  symlinkSync(`${ROOT}/node_modules`, `${folder}/node_modules`);
  const sources = {
    ...Object.fromEntries(HARMLESS.map((file) => [file, 'export {};'])),
    ...ALLOWED,
    ...Object.fromEntries(FORBIDDEN.map(([, file, source]) => [file, source])),
    'src/egg.ts': "import type { Hen } from './hen.ts'; export type Egg = Hen[];",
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
