import { existsSync, readFileSync } from 'node:fs';
import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';
import { demand } from './rules.ts';

const SPEC = new URL('../../../../shared/specs/discord-openapi.json', import.meta.url);

export const hasSpec = existsSync(SPEC);

let loaded: { paths: any; ajv: Ajv2020 } | undefined;
const validators = new Map<string, ValidateFunction>();

/** Checks a request against Discord's OpenAPI description, where that is at hand. */
export function checkAgainstSpec(method: string, template: string, query: URLSearchParams, body: unknown): void {
  if (!hasSpec) return;
  const operation = load().paths[template]?.[method.toLowerCase()];
  demand(operation, 'the API description has no such operation');
  for (const name of query.keys()) {
    demand(
      operation.parameters?.some((known: any) => known.name === name),
      `unknown query parameter ${name}`,
    );
  }
  if (!operation.requestBody) return;
  const validate = validatorFor(method, template);
  if (!validate(body)) demand(false, `against the API description: ${load().ajv.errorsText(validate.errors)}`);
}

/** Compiling takes a while, so the schemas that answer interactions are ready before the first three seconds run. */
export function warmUp(method: string, template: string): void {
  if (hasSpec && load().paths[template][method.toLowerCase()].requestBody) validatorFor(method, template)({});
}

function validatorFor(method: string, template: string): ValidateFunction {
  const key = `${method} ${template}`;
  if (!validators.has(key)) {
    const { paths, ajv } = load();
    const { schema } = paths[template][method.toLowerCase()].requestBody.content['application/json'];
    validators.set(key, ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"discord#/'))));
  }
  return validators.get(key)!;
}

function load(): NonNullable<typeof loaded> {
  if (!loaded) {
    const { paths, components } = JSON.parse(readFileSync(SPEC, 'utf8'));
    const ajv = new Ajv2020({
      strict: false,
      validateFormats: false,
      validateSchema: false,
      inlineRefs: false,
      code: { optimize: false },
    });
    loaded = { paths, ajv: ajv.addSchema({ components }, 'discord') };
  }
  return loaded;
}
