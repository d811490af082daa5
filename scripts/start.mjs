// Serves the workbench. The port is fixed where possible, since saved settings belong to an origin.
import { serve } from './serve.mjs';

const home = '/stories/workbench/';
const options = {
  home,
  mounts: { [home]: 'stories/workbench', '/dist/': 'dist' },
  headers: { 'content-security-policy': "default-src 'self'; script-src 'self' blob:" },
};

const { origin } = await serve({ ...options, port: Number(process.env.PORT ?? 8642) }).catch(
  (error) => {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    return serve(options);
  },
);
console.log(`Panelwork workbench: ${origin}${home}`);
