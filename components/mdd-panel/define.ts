import '../namespace-scope/define.js';
import '../panel-page/define.js';
import { define } from '../internal/define.js';
import { MddPanel } from './mdd-panel.js';

define('mdd-panel', MddPanel);
