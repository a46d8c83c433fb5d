// What `npm start`, `npm test` and `npm run bench` need first, even on a fresh clone.
import { buildIfStale, installIfMissing } from './project.js';

installIfMissing();
await buildIfStale();
