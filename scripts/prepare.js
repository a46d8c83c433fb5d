// npm runs this after an install in the checkout, before packing, and when it installs Deckhand from git.
import { buildIfStale, hasCompiler, installIfMissing } from './project.js';

const packing = ['pack', 'publish'].includes(process.env.npm_command);
if (packing && !hasCompiler()) installIfMissing();

// An install with --omit=dev has no compiler, and runs a build that was made before it.
if (hasCompiler()) {
  (await import('./phrase-types.js')).writePhraseTypes();
  await buildIfStale();
}
