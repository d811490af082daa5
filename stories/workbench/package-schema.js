const texts = (description) => ({
  type: 'object',
  additionalProperties: { type: 'string' },
  description,
});

/** The most used keys of a package.json. */
export const PACKAGE_SCHEMA = {
  type: 'object',
  properties: {
    name: {
      type: 'string',
      pattern: '^(@[a-z0-9._-]+/)?[a-z0-9._-]+$',
      description: 'What the package is installed and imported as.',
    },
    version: { type: 'string', description: 'Three numbers, such as 1.0.0.' },
    description: { type: 'string', description: 'One sentence on what it is for.' },
    type: { enum: ['module', 'commonjs'], description: 'How Node reads its .js files.' },
    private: { type: 'boolean', description: 'Stops it from being published.' },
    license: { type: 'string', description: 'An SPDX name, such as MIT.' },
    keywords: { type: 'array', items: { type: 'string' }, description: 'Words to find it by.' },
    scripts: texts('Commands, by the names that `npm run` takes.'),
    dependencies: texts('The packages that it needs, with their versions.'),
    devDependencies: texts('The packages that only its development needs.'),
  },
};
