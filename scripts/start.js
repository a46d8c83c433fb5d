// Runs the command in this same process, so that signals and the exit status are its own.
await import('./ready.js');
await import('../dist/adapters/main.js');
