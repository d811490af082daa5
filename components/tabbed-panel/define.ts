import { defineTabbedPanel } from './tabbed-panel.js';

defineTabbedPanel();
