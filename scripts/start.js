// Runs the command in this same process, so that signals and the exit status are its own.
import './ready.js';

await import('../dist/adapters/main.js');
