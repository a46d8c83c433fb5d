import { type Column, type GetColumnData, type Placeholder, sql } from 'drizzle-orm';

/** The type of a query's parameter. `type` is for the compiler, and is never set. */
export interface Scalar<Type> {
  kind: 'scalar';
  type?: Type;
}

/** A parameter that is an array. The query gets a function that gives the placeholder for an index. */
export interface List<Type extends readonly unknown[]> {
  kind: 'list';
  type?: Type;
}

export const int: Scalar<number> = { kind: 'scalar' };
export const text: Scalar<string> = { kind: 'scalar' };
export const textList: List<readonly string[]> = { kind: 'list' };

/** A query's parameters by name. A column stands for its own type, with null if it allows null. */
export type Declaration = Record<string, Scalar<unknown> | List<readonly unknown[]> | Column>;

/** What the caller of a query passes. */
export type ParamsOf<Declared extends Declaration> = {
  [Name in keyof Declared]: Declared[Name] extends Column
    ? GetColumnData<Declared[Name]>
    : Declared[Name] extends { type?: infer Type }
      ? Type
      : never;
};

export type ListPlaceholders = (index: number) => Placeholder;

/** What a query is built from. */
export type PlaceholdersOf<Declared extends Declaration> = {
  [Name in keyof Declared]: Declared[Name] extends { kind: 'list' } ? ListPlaceholders : Placeholder;
};

/** What a condition that several queries share needs from each of them. */
export type Placeholders<Name extends string> = Record<Name, Placeholder>;

/** Declares a parameter for each of these columns, with the column's name and type. */
export function columnParams<Table, Name extends keyof Table>(
  table: Table,
  names: readonly Name[],
): NoInfer<Pick<Table, Name>> {
  return Object.fromEntries(names.map((name) => [name, table[name]])) as Pick<Table, Name>;
}

const isList = (type: Declaration[string]): boolean => 'kind' in type && type.kind === 'list';
const itemName = (list: string, index: number): string => `${list}[${index}]`;

export function placeholdersFor<Declared extends Declaration>(declared: Declared): PlaceholdersOf<Declared> {
  const entries = Object.entries(declared).map(([name, type]) => [
    name,
    isList(type) ? (index: number) => sql.placeholder(itemName(name, index)) : sql.placeholder(name),
  ]);
  return Object.fromEntries(entries) as PlaceholdersOf<Declared>;
}

/** The value for each placeholder: the declared parameters, with each item of a list under a name of its own. */
export function placeholderValues(declared: Declaration, params: Record<string, unknown>): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const name in declared) {
    const value = params[name];
    if (value === undefined) throw new Error(`The query has no value for ${name}.`);
    if (Array.isArray(value)) value.forEach((item: unknown, index) => (values[itemName(name, index)] = item));
    else values[name] = value;
  }
  return values;
}
