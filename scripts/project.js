// Installs and builds the checkout. Plain JavaScript on Node's own modules, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const ROOT = path.dirname(import.meta.dirname);
const BIN = 'adapters/main.js';
const SOURCES = ['src', 'adapters', 'scripts'];

const inRoot = (...parts) => path.join(ROOT, ...parts);
const readJson = (file) => JSON.parse(fs.readFileSync(inRoot(file), 'utf8'));
const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Standard input and output are left alone: they belong to the chat that may follow. */
function run(command, args) {
  const shell = command === 'npm' && process.platform === 'win32';
  return spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], shell }).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

export const hasCompiler = () => fs.existsSync(inRoot('node_modules/typescript'));

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return fs.existsSync(inRoot(manifest)) && readJson(manifest).version === locked[folder]?.version;
  });
}

/** False after an install that skipped scripts, and after a change of Node's major version. */
function sqliteLoads() {
  const probe = "new (require('better-sqlite3'))(':memory:')";
  return spawnSync(process.execPath, ['-e', probe], { cwd: ROOT, stdio: 'ignore' }).status === 0;
}

export function installIfMissing() {
  if (!isInstalled()) {
    console.error('Installing dependencies. This takes a few minutes if SQLite has to be compiled.');
    // `npm ci` starts by emptying node_modules, so a folder that is only out of date is updated, and keeps its SQLite.
    const command = fs.existsSync(inRoot('node_modules')) ? ['install', '--no-save'] : ['ci'];
    if (!run('npm', [...command, '--include=dev'])) fail(`The install failed. Run \`npm ${command[0]}\` to see why.`);
  }
  if (!sqliteLoads()) {
    console.error('Building SQLite for this version of Node.');
    const built = run('npm', ['rebuild', 'better-sqlite3', '--ignore-scripts=false']);
    if (!built) fail('SQLite could not be built. Install python3, make and a C++ compiler, then try again.');
  }
}

function isBuilt() {
  // Folders count too: removing a file changes the time of its folder.
  const sources = SOURCES.flatMap((folder) =>
    ['.', ...fs.readdirSync(inRoot(folder), { recursive: true })].map((file) => inRoot(folder, file)),
  );
  const builtAt = modified(inRoot('dist', BIN));
  return [...sources, inRoot('tsconfig.json'), inRoot('package-lock.json')].every((file) => modified(file) <= builtAt);
}

/** Builds in a new folder and swaps it in, so that `dist` is never half written and keeps no removed file. */
export async function build({ checkTypes }) {
  const startedAt = new Date();
  const staging = fs.mkdtempSync(inRoot('.dist-'));
  const output = path.join(staging, 'new');
  try {
    if (checkTypes) (await import('./phrase-types.js')).writePhraseTypes();
    const flags = checkTypes ? [] : ['--noCheck', '--noResolve', '--types', 'null'];
    const compiled = run(process.execPath, ['node_modules/typescript/bin/tsc', '--outDir', output, ...flags]);
    if (!compiled) throw new Error('The build failed.');
    await (await import('./bundle.js')).bundle(ROOT, output);
    // The folder holds its own licence. src/formats/pdf/open.ts says what it is for.
    fs.cpSync(inRoot('node_modules/pdfjs-dist/cmaps'), path.join(output, 'cmaps'), { recursive: true });
    fs.chmodSync(path.join(output, BIN), 0o755);
    fs.utimesSync(path.join(output, BIN), startedAt, startedAt);
    if (fs.existsSync(inRoot('dist'))) fs.renameSync(inRoot('dist'), path.join(staging, 'old'));
    fs.renameSync(output, inRoot('dist'));
  } finally {
    fs.rmSync(staging, { recursive: true });
  }
}

export async function buildIfStale() {
  if (!isBuilt()) await build({ checkTypes: false });
}
