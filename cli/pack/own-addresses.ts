/**
 * An extension runs from memory, so `import.meta.url` is no base for the address of another file.
 * This puts the file that `new URL('./icon.svg', import.meta.url)` names into the code instead.
 */
import { readFileSync, statSync } from 'node:fs';
import { extname, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';
import {
  build,
  transform,
  type BuildOptions,
  type Loader,
  type OnLoadResult,
  type PartialMessage,
  type Plugin,
} from 'esbuild';

export const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;

const ASSET = 'panelwork-file';
const WAY_OUT = `Write the file's path as a plain string in new URL("…", import.meta.url), or get it from host.resource(path).`;

/** Something that takes an address from the module's own. `path` is absent unless it is a plain string. */
interface Use {
  readonly node: SyntaxNode;
  readonly path?: string | undefined;
}

function usesIn(code: string, dialect: string): Use[] {
  const textOf = (node: SyntaxNode | null | undefined): string =>
    node ? code.slice(node.from, node.to) : '';
  const uses: Use[] = [];
  parser
    .configure({ dialect })
    .parse(code)
    .iterate({
      enter({ name, node }) {
        const member = name === 'ImportMeta' ? node.parent : null;
        const property = textOf(member?.getChild('PropertyName'));
        if (member && property === 'resolve') uses.push({ node: member });
        const [list, call] = [member?.parent, member?.parent?.parent];
        if (property !== 'url' || list?.name !== 'ArgList' || call?.name !== 'NewExpression')
          return;
        const [first, base] = list.getChildren('Expression');
        if (!/(^|\.)URL$/.test(textOf(list.prevSibling)) || !first || !base) return;
        const isPlain = /String$/.test(first.name) && !/\\|\$\{/.test(textOf(first));
        uses.push({ node: first, path: isPlain ? textOf(first).slice(1, -1) : undefined });
      },
    });
  return uses;
}

function rewrite(folder: string, file: string): OnLoadResult | undefined {
  const code = readFileSync(file, 'utf8');
  if (!/import\s*\.\s*meta/.test(code)) return undefined;
  const loader = extname(file).replace(/^\.[cm]?/, '') as Loader;
  const dialect = [loader.startsWith('ts') && 'ts', loader.endsWith('x') && 'jsx']
    .filter(Boolean)
    .join(' ');
  const name = relative(folder, file);
  const faults: PartialMessage[] = [];
  let contents = code;
  for (const { node, path } of usesIn(code, dialect).sort((a, b) => b.node.from - a.node.from)) {
    if (path !== undefined && URL.canParse(path)) continue;
    const location = { file: name, line: code.slice(0, node.from).split('\n').length };
    const url = path === undefined ? undefined : new URL(path, pathToFileURL(file));
    const target = url?.protocol === 'file:' && !url.host ? fileURLToPath(url) : undefined;
    if (!url || !target || !statSync(target, { throwIfNoEntry: false })?.isFile()) {
      const cause = url ? `"${path}" is not a file.` : 'An extension has no address to start from.';
      faults.unshift({ location, text: `${cause} ${WAY_OUT}` });
      continue;
    }
    const asset = `${ASSET}:${relative(folder, target).replaceAll('\\', '/')}`;
    const address = `require(${JSON.stringify(asset)}) + ${JSON.stringify(url.hash)}`;
    contents = contents.slice(0, node.from) + address + contents.slice(node.to);
  }
  // The author cannot change a package, and the code in question may never run.
  return { contents, loader, [name.includes('node_modules') ? 'warnings' : 'errors']: faults };
}

/** esbuild knows the media type, but leaves quotes and spaces in its address, which break CSS and HTML. */
async function dataAddressOf(file: string): Promise<string> {
  const bytes = readFileSync(file);
  const { code } = await transform(bytes, { loader: 'dataurl', sourcefile: file });
  const type = /data:(.*?)(?:;base64)?,/.exec(code)?.[1] ?? 'application/octet-stream';
  return `data:${type};base64,${bytes.toString('base64')}`;
}

/** A script that is named this way, as a worker is, is bundled by itself with `options`. */
export function ownAddresses(
  options: BuildOptions & { absWorkingDir: string; write: false },
  within: readonly string[] = [],
): Plugin {
  const folder = options.absWorkingDir;
  async function load(path: string): Promise<OnLoadResult> {
    if (!SOURCE.test(path))
      return { contents: await dataAddressOf(resolve(folder, path)), loader: 'text' };
    if (within.includes(path))
      return { errors: [{ text: `${path} holds its own address. ${WAY_OUT}` }] };
    const plugins = [ownAddresses(options, [...within, path])];
    const { outputFiles = [] } = await build({ ...options, entryPoints: [`./${path}`], plugins });
    const script = Buffer.from(outputFiles[0]?.contents ?? []).toString('base64');
    return { contents: `data:text/javascript;base64,${script}`, loader: 'text' };
  }
  return {
    name: ASSET,
    setup(bundler) {
      bundler.onLoad({ filter: SOURCE, namespace: 'file' }, ({ path }) => rewrite(folder, path));
      bundler.onResolve({ filter: new RegExp(`^${ASSET}:`) }, ({ path }) => ({
        path: path.slice(ASSET.length + 1),
        namespace: ASSET,
      }));
      bundler.onLoad({ filter: /./, namespace: ASSET }, ({ path }) => load(path));
    },
  };
}
