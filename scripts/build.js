import { build, installIfMissing } from './project.js';

installIfMissing();
await build({ checkTypes: true });
