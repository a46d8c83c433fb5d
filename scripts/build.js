import { build, installIfMissing } from './project.js';

installIfMissing();
build({ checkTypes: true });
