/** How much of a schema is read. */
export const LIMITS = {
  /** JSON values in a schema and the documents that it refers to. */
  values: 1_000_000,
  /** Levels of JSON in a schema or a checked value, and references in a row. */
  depth: 128,
  /** Other documents that a schema refers to. */
  documents: 100,
  settings: 20_000,
  /** Levels of pages. An object below them is one setting. */
  pageDepth: 4,
  /** References followed in one check. A few lines of schema can ask for billions. */
  steps: 200_000,
  /** Branches of one value's unions, options aside. With more, it is edited as JSON. */
  forms: 1_000,
} as const;
