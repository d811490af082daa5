import { define } from '../internal/define.js';
import { PanelPage } from './panel-page.js';

define('panel-page', PanelPage);
