import { existsSync, readFileSync } from 'node:fs';
import type { Params } from './world.ts';

interface Shape {
  fields?: { name: string; types: string[]; required: boolean }[];
  subtypes?: string[];
}

const SPEC_FILE = new URL('../../../../shared/specs/telegram-api.json', import.meta.url);

const spec: Record<'methods' | 'types', Record<string, Shape>> | undefined = existsSync(SPEC_FILE)
  ? JSON.parse(readFileSync(SPEC_FILE, 'utf8'))
  : undefined;

export const hasSpec = spec !== undefined;

/** How a request departs from the published description of the Bot API, where that is at hand. */
export function specProblem(method: string, params: Params): string | undefined {
  if (!spec) return undefined;
  const shape = spec.methods[method];
  return shape ? shapeProblem(shape, params, method) : `${method} is not a method`;
}

function shapeProblem({ fields = [] }: Shape, value: Params, path: string): string | undefined {
  const unknown = Object.keys(value).find((key) => !fields.some((field) => field.name === key));
  if (unknown) return `${path}.${unknown} is not a field`;
  for (const { name, types, required } of fields) {
    if (value[name] === undefined && !required) continue;
    const problem = unionProblem(types, value[name], `${path}.${name}`);
    if (problem) return problem;
  }
  return undefined;
}

function unionProblem(types: string[], value: unknown, path: string): string | undefined {
  const problems = types.map((type) => typeProblem(type, value, path));
  return problems.includes(undefined) ? undefined : problems.join('; ');
}

const PRIMITIVES: Record<string, (value: unknown) => boolean> = {
  String: (value) => typeof value === 'string',
  Integer: Number.isInteger,
  Float: Number.isFinite,
  Boolean: (value) => typeof value === 'boolean',
  // An upload is named by an attach:// string.
  InputFile: (value) => typeof value === 'string' && value.startsWith('attach://'),
};

function typeProblem(type: string, value: unknown, path: string): string | undefined {
  const wrong = `${path} is not ${type}`;
  if (PRIMITIVES[type]) return PRIMITIVES[type](value) ? undefined : wrong;
  if (type.startsWith('Array of ')) {
    if (!Array.isArray(value)) return wrong;
    return value.map((item) => typeProblem(type.slice('Array of '.length), item, `${path}[]`)).find(Boolean);
  }
  if (typeof value !== 'object' || value === null) return wrong;
  const shape = spec!.types[type]!;
  return shape.subtypes ? unionProblem(shape.subtypes, value, path) : shapeProblem(shape, value, path);
}
