import '../namespace-scope/define.js';
import '../panel-page/define.js';
import { define } from '../internal/define.js';
import { TabbedPanel } from './tabbed-panel.js';

define('tabbed-panel', TabbedPanel);
