import { StrictMode } from 'react';
import { Settings } from './settings.js';

const initial = { user: 'Ada', beta: false, stars: 2, network: { port: 80, hosts: ['a'] } };

export const app = (
  <StrictMode>
    <Settings initial={initial} />
  </StrictMode>
);
