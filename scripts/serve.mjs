import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/**
 * Serves files on loopback. `mounts` maps address prefixes to folders of the project, and `pages`
 * maps addresses to content, or to a function that writes the response. Nothing else is served.
 */
export async function serve({ mounts, pages = {}, headers = {}, port = 0, home }) {
  const read = async (path) => {
    if (Object.hasOwn(pages, path)) return pages[path];
    const prefix = Object.keys(mounts).find((candidate) => path.startsWith(candidate));
    if (!prefix || /(^|[/\\])\.\.([/\\]|$)/.test(path)) throw new Error('Not mounted');
    return readFile(join(resolve(root, mounts[prefix]), path.slice(prefix.length)));
  };
  const server = createServer(async (request, response) => {
    try {
      const address = decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname);
      if (home && address === '/') return response.writeHead(302, { location: home }).end();
      const path = address.replace(/\/$/, '/index.html');
      const body = await read(path);
      if (typeof body === 'function') return body(response);
      const type = TYPES[extname(path)];
      response.writeHead(200, {
        'content-type': type ? `${type}; charset=utf-8` : 'application/octet-stream',
        'cache-control': 'no-store',
        ...headers,
      });
      response.end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
