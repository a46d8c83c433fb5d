/** Values from JSON or a database that someone else wrote, where anything may be of the wrong type. */
export type UnknownRecord = Record<string, unknown>;

export function isRecord(value: unknown): value is UnknownRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asRecord(value: unknown): UnknownRecord {
  return isRecord(value) ? value : {};
}

/** A lone value is a list of one. */
export function asList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

export function asText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Uint8Array) return new TextDecoder().decode(value);
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}

/** Nothing unless it is a number within the bounds. */
export function asNumber(value: unknown, min = -Infinity, max = Infinity): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) && number >= min && number <= max ? number : undefined;
}

export function asCount(value: unknown): number | undefined {
  const number = asNumber(value, 0, 1_000_000);
  return number === undefined ? undefined : Math.round(number);
}

/** Nothing when the text is not JSON. */
export function tryJson(value: unknown): unknown {
  const text = asText(value);
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
