import { definePanelPage } from './panel-page.js';

definePanelPage();
