// The least that a bot on both platforms loads. It connects to neither.
import { createRequire } from 'node:module';

// They are CommonJS, which `import` takes longer to load.
const require = createRequire(import.meta.url);
const Database = require('better-sqlite3');
require('discord.js');
require('grammy');

new Database(process.env.DATABASE_URL).prepare('SELECT 1 FROM accounts').get();
console.log('Ready');
process.stdin.resume();
