import { once } from 'node:events';
import { createServer } from 'node:net';

/** The system picks it, so two programs that start together do not both take the first free one. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
