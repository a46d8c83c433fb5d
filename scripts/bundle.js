// Node takes longer to find and link the command's hundreds of modules than to run them, so the command is bundled.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/** The libraries that every start loads, and that come as many small files. The rest load from node_modules. */
const BUNDLED = ['zod', 'drizzle-orm', 'diff'];

/** Replaces the compiled `adapters` folder in `dist` by the bundled command. `src` stays, for the workers. */
export async function bundle(root, dist) {
  const outdir = path.join(dist, 'adapters');
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  fs.rmSync(outdir, { recursive: true });
  await build({
    absWorkingDir: root,
    entryPoints: ['adapters/main.ts'],
    outdir,
    bundle: true,
    // What the source loads on first use stays in a file of its own.
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  });
  fs.writeFileSync(path.join(outdir, 'LICENCES.txt'), BUNDLED.map((name) => licenceOf(root, name)).join('\n\n'));
}

function licenceOf(root, name) {
  const folder = path.join(root, 'node_modules', name);
  const { version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const file = path.join(folder, 'LICENSE');
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : `https://spdx.org/licenses/${license}.html`;
  return `These files include ${name} ${version} (${license}).\n\n${text}`;
}
