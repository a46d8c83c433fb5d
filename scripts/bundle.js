// Node takes longer to find and link the command's five hundred modules than to run them, so they ship joined.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/** The libraries that every start loads, and that come as many small files. The rest load from node_modules. */
const JOINED = ['zod', 'drizzle-orm', 'diff'];

/** CommonJS libraries. Node scans one for its exports when it is imported, and may load a second, ES copy of it. */
const REQUIRED = /^(discord\.js|@discordjs\/ws|grammy|pino|better-sqlite3)$/;

const DEFINE_REQUIRE =
  "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);";

/** Replaces the compiled `adapters` folder in `dist` by the bundled command. `src` stays, for the workers. */
export async function bundle(root, dist) {
  const adapters = path.join(dist, 'adapters');
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const { outputFiles } = await build({
    absWorkingDir: dist,
    entryPoints: ['adapters/main.js'],
    outdir: 'adapters',
    write: false,
    bundle: true,
    // What the source loads on first use stays in a file of its own.
    splitting: true,
    format: 'esm',
    platform: 'node',
    preserveSymlinks: true,
    external: Object.keys(dependencies).filter((name) => !JOINED.includes(name)),
    banner: { js: DEFINE_REQUIRE },
    plugins: [requireCommonJs(), adaptOwnModules(dist, adapters)],
  });
  fs.rmSync(adapters, { recursive: true });
  fs.mkdirSync(adapters);
  for (const file of outputFiles) fs.writeFileSync(file.path, file.contents);
  fs.writeFileSync(path.join(adapters, 'LICENCES.txt'), JOINED.map((name) => licenceOf(root, name)).join('\n\n'));
}

function requireCommonJs() {
  const namespace = 'required';
  return {
    name: 'require-common-js',
    setup(bundler) {
      bundler.onResolve({ filter: REQUIRED }, ({ path: name, kind }) =>
        kind === 'require-call' ? { path: name, external: true } : { path: name, namespace },
      );
      bundler.onLoad({ filter: REQUIRED, namespace }, ({ path: name }) => ({
        contents: `module.exports = require('${name}');`,
      }));
    },
  };
}

function adaptOwnModules(dist, outdir) {
  const adapt = (file) => {
    const place = JSON.stringify(path.relative(outdir, file).replaceAll(path.sep, '/'));
    return (
      fs
        .readFileSync(file, 'utf8')
        // A module that finds a file from its own address goes on seeing the place that it was compiled to.
        .replaceAll('import.meta.url', `new URL(${place}, import.meta.url).href`)
        // The same thing, in the form that lets the unused parts of zod be left out.
        .replace("import { z } from 'zod'", "import * as z from 'zod'")
    );
  };
  const load = (module) => (module.path.startsWith(dist) ? { contents: adapt(module.path) } : undefined);
  return { name: 'adapt-own-modules', setup: (bundler) => bundler.onLoad({ filter: /\.js$/ }, load) };
}

function licenceOf(root, name) {
  const folder = path.join(root, 'node_modules', name);
  const { version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const file = path.join(folder, 'LICENSE');
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : `https://spdx.org/licenses/${license}.html`;
  return `These files include ${name} ${version} (${license}).\n\n${text}`;
}
