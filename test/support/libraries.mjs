// Serves the real control libraries to browser tests, each as one module at /libraries/<name>.js.
import { build } from 'esbuild';

const imports = (names, pathOf) => names.map((name) => `import '${pathOf(name)}';`).join('\n');

const styleSheet = (path) => `
  import css from '${path}';
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }));`;

const TAGS = 'input textarea checkbox switch select option radio radio-group button details'.split(
  ' ',
);

/** `useField` has to use the library's own copy of React. */
const REACT = `
  export { default as React } from 'react';
  export { createRoot } from 'react-dom/client';
  export { flushSync } from 'react-dom';
  export { useField } from './components/frameworks/react/use-field.ts';`;

const LIBRARIES = {
  webawesome:
    imports(
      [...TAGS, 'slider', 'popover'],
      (tag) => `@awesome.me/webawesome/dist/components/${tag}/${tag}.js`,
    ) + styleSheet('@awesome.me/webawesome/dist/styles/themes/default.css'),
  shoelace:
    imports(
      [...TAGS, 'range'],
      (tag) => `@shoelace-style/shoelace/dist/components/${tag}/${tag}.js`,
    ) + styleSheet('@shoelace-style/shoelace/dist/themes/light.css'),
  material: imports(
    [
      'textfield/outlined-text-field',
      'checkbox/checkbox',
      'switch/switch',
      'radio/radio',
      'slider/slider',
      'select/outlined-select',
      'select/select-option',
    ],
    (path) => `@material/web/${path}.js`,
  ),
  bindings: `
    export { default as React } from 'react';
    export { createRoot } from 'react-dom/client';
    export { componentFor } from './components/frameworks/react/component.ts';
    export { createApp, h, ref, vModelText, withDirectives } from 'vue';`,
  mui: `${REACT}
    export {
      Autocomplete, Button, Checkbox, FormControlLabel, MenuItem, Radio, RadioGroup, Select, Slider,
      Switch, TextField,
    } from '@mui/material';`,
  hookform: `${REACT}
    export { useFieldArray, useForm } from 'react-hook-form';`,
  mantine: `${REACT}
    export {
      Autocomplete, Checkbox, MantineProvider, MultiSelect, NativeSelect, NumberInput, PasswordInput,
      Radio, SegmentedControl, Select, Slider, Switch, TagsInput, Textarea, TextInput,
    } from '@mantine/core';
    ${styleSheet('@mantine/core/styles.css')}`,
};

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    write: false,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [cssAsText],
  });
  return outputFiles[0].text;
}

/** A theme with its own imports, as one string. */
const cssAsText = {
  name: 'css-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const options = { bundle: true, write: false, external: ['https://*'] };
      const { outputFiles } = await build({ ...options, entryPoints: [path] });
      return { contents: outputFiles[0].text.replace(/@import [^\n]*\n/g, ''), loader: 'text' };
    });
  },
};

const bundles = new Map();
const nameIn = (path) => /^\/libraries\/(\w+)\.js$/.exec(path)?.[1];

export const libraries = {
  name: 'libraries',
  resolveImport: ({ source }) => (nameIn(source) ? source : undefined),
  serve({ path }) {
    const name = nameIn(path);
    if (!Object.hasOwn(LIBRARIES, name)) return undefined;
    if (!bundles.has(name)) bundles.set(name, bundle(LIBRARIES[name]));
    return bundles.get(name);
  },
};
