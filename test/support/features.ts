import { FEATURES } from '../../src/app.ts';
import type { Command } from '../../src/engine/command.ts';
import type { Feature } from '../../src/engine/feature.ts';

export const featureWith = (...commands: Command[]): Feature => ({ commandGroups: [{ heading: 'Tests', commands }] });

/** The product's features, and one more that has these commands. */
export const withCommands = (...commands: Command[]): Feature[] => [...FEATURES, featureWith(...commands)];
