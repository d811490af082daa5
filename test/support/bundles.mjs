// Bundles and centers written by hand, so that the tests do not depend on the kit's own writers.
import { createHash } from 'node:crypto';
import { constants, deflateRawSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';

const NAMESPACES =
  'xmlns:u="http://xmlns.oracle.com/jdeveloper/update" xmlns:pw="urn:panelwork:update:1"';

export const zipOf = (files, options) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files)
        .filter(([, content]) => content !== undefined)
        .map(([path, content]) => [path, typeof content === 'string' ? strToU8(content) : content]),
    ),
    options,
  );

/** `needs` has `id`, `id min` or `id min max`. */
function updateXml({ id, version = '1.0', name = id, needs = [], agreement, more = '' }) {
  const bound = (key, value) => (value ? ` ${key}="${value}"` : '');
  const requirements = needs
    .map((need) => need.split(' '))
    .map(
      ([other, min, max]) =>
        `<u:requires-extension id="${other}"${bound('minVersion', min)}${bound('maxVersion', max)}/>`,
    );
  if (agreement) requirements.push(`<u:requires-agreement url="${agreement}"/>`);
  return `<u:update id="${id}"><u:name>${name}</u:name><u:version>${version}</u:version><u:requirements>${requirements.join('')}</u:requirements>${more}</u:update>`;
}

export const centerOf = (updates) =>
  `<updates xmlns="http://xmlns.oracle.com/jdeveloper/updatecenter" ${NAMESPACES}>${updates
    .map(({ url = 'https://example.invalid/a.zip', zip, ...update }) => {
      const hash = zip
        ? `<pw:sha256>${createHash('sha256').update(zip).digest('hex')}</pw:sha256>`
        : '';
      return updateXml({
        ...update,
        more: `<u:bundle-url>${url}</u:bundle-url>${hash}${update.more ?? ''}`,
      });
    })
    .join('\n')}</updates>`;

/** By default its code notes that it has run, and adds a page. */
export function bundleFiles(extension) {
  const { id, version = '1.0', inner, outer } = extension;
  const code = `(globalThis.ran ??= []).push('${id} ${version}');
    export function activate(host) { host.addPreferencePage({ label: '${id} ${version}' }); ${extension.code ?? ''} }`;
  return {
    'META-INF/bundle.xml': `<update-bundle xmlns="http://xmlns.oracle.com/jdeveloper/updatebundle" ${NAMESPACES}>${updateXml(extension)}</update-bundle>`,
    [`${id}.jar`]: zipOf({
      'META-INF/extension.xml': `<extension xmlns="http://jcp.org/jsr/198/extension-manifest" id="${id}" version="${version}"/>`,
      'META-INF/MANIFEST.MF':
        'Manifest-Version: 1.0\nBundle-Activator: main.js\nBundle-ClassPath: .,lib\n',
      'main.js': code,
      ...inner,
    }),
    ...outer,
  };
}

export const bundleOf = (extension) => zipOf(bundleFiles(extension));

/** A zip whose one entry inflates to 512 MB, and declares `size`. */
export function bombOf(size) {
  const block = deflateRawSync(Buffer.alloc(2 ** 24), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array(32).fill(block), Buffer.from([3, 0])]);
  const zip = Buffer.from(zipOf({ big: packed }, { level: 0 }));
  const directory = zip.lastIndexOf('PK\x01\x02');
  zip.writeUInt16LE(8, directory + 10);
  zip.writeUInt32LE(size, directory + 24);
  return zip;
}
