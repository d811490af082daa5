import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { EXTENSION_XML } from '../core/extensions/bundle.js';
import { isExtensionId, writeExtensionXml } from '../core/extensions/extension-xml.js';
import { onePath, UsageError, writeOutput, type Command } from './command.js';

const activatorFor = (
  id: string,
  name: string,
): string => `// All that is added through \`host\` is withdrawn when the extension is disabled.
export function activate(host) {
  host.addPreferencePage({
    label: ${JSON.stringify(name)},
    create() {
      const [page, label, input] = ['div', 'label', 'input'].map((tag) => document.createElement(tag));
      Object.assign(input, { name: 'greeting', defaultValue: 'Hello', required: true });
      label.append('Greeting ', input);
      page.append(label);
      return page;
    },
  });

  host.addAnalyzer({
    id: '${id}',
    label: ${JSON.stringify(name)},
    rules: [{ id: '${id}.no-fixme', label: 'No FIXME', explanation: 'Finds FIXME notes.' }],
    create: () => ({
      check({ text }, { report }) {
        for (const { index } of text.matchAll(/FIXME/g)) {
          const range = { from: index, to: index + 5 };
          report({ rule: '${id}.no-fixme', message: 'Fix this before it ships.', range });
        }
      },
    }),
  });
}
`;

export const init: Command = {
  usage: 'init <dir> [--id <id>]',
  summary: 'Writes a small working extension into a new or empty folder.',
  details: "It adds a preference page and a rule. The id defaults to the folder's name.",
  options: { id: { type: 'string' } },
  run(paths, options) {
    const folder = onePath(paths, 'folder');
    const name = basename(resolve(folder));
    const id = String(options.id ?? name.replace(/\s+/g, '-'));
    if (!isExtensionId(id))
      throw new UsageError(
        `"${id}" cannot be an id. Give one of letters, digits and . _ - with --id.`,
      );
    if (existsSync(folder) && readdirSync(folder).some((entry) => !entry.startsWith('.')))
      throw new Error(`${folder} is not empty, so nothing was written.`);
    const manifest = {
      id,
      name,
      version: '1.0.0',
      description: 'Adds a preference page and a rule.',
      requirements: [],
    };
    writeOutput(join(folder, EXTENSION_XML), writeExtensionXml(manifest));
    writeOutput(join(folder, 'index.js'), activatorFor(id, name));
    console.log(
      `Created the extension ${id} in the folder ${folder}.\nNext: panelwork pack ${folder} --out updates/${id}-1.0.0.zip`,
    );
    return 0;
  },
};
