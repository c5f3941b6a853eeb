/** The names of the columns, then one array a row. */
export type Table = readonly (readonly unknown[])[];
