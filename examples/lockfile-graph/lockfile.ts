import type { Graph } from '@psidium/graph';

/** One installed copy of a package, or one of the project's own. */
export interface Package {
  readonly name: string;
  /** What the report calls it, such as `ms@2.1.3`. */
  readonly label: string;
}

export interface Lockfile {
  /** An edge leads from a package to each that it needs. */
  readonly graph: Graph<Package>;
  /** The root and its workspaces. */
  readonly projects: readonly Package[];
}

export type Fields = Readonly<Record<string, unknown>>;

/** An object's fields, or none if it is left out. */
export function fieldsOf(value: unknown, name: string): Fields {
  if (value === undefined || value === null) return {};
  if (typeof value !== 'object' || Array.isArray(value)) throw new Error(`${name} must be an object`);
  return value as Fields;
}
