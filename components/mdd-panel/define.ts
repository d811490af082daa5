import { defineMddPanel } from './mdd-panel.js';

defineMddPanel();
