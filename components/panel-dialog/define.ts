import { definePanelDialog } from './panel-dialog.js';

definePanelDialog();
