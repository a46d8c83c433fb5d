import { createRequire } from 'node:module';
import path from 'node:path';

// The same code runs from source, compiled and bundled, at a different depth each time. So it finds the package's
// files from the manifest, which `imports` in package.json names, and never from a module's own address.
const MANIFEST = createRequire(import.meta.url).resolve('#package');

/** True in tests and scripts that load the TypeScript itself. */
export const RUNS_FROM_SOURCE = import.meta.url.endsWith('.ts');

/** The path of a file or folder that ships at the package's root, such as `migrations`. */
export const packagePath = (...parts: string[]): string => path.join(path.dirname(MANIFEST), ...parts);

/** The file that holds a module at run time. `name` is its path from the package's root, without the extension. */
export const modulePath = (name: string): string =>
  RUNS_FROM_SOURCE ? packagePath(`${name}.ts`) : packagePath('dist', `${name}.js`);
