// The least that a bot on both platforms loads. It connects to neither.
import Database from 'better-sqlite3';
import 'discord.js';
import 'grammy';

new Database(process.env.DATABASE_URL).prepare('SELECT 1 FROM accounts').get();
console.log('Ready');
process.stdin.resume();
