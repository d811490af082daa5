import '../namespace-scope/define.js';
import '../panel-page/define.js';
import { define } from '../internal/define.js';
import { PanelDialog } from './panel-dialog.js';

define('panel-dialog', PanelDialog);
