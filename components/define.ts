// Outer elements first, so that what is inside them finds them defined.
import './panel-dialog/define.js';
import './fsm-wizard/define.js';
import './update-center-wizard/define.js';
import './mdd-panel/define.js';
import './settings-panel/define.js';
import './tabbed-panel/define.js';
import './field-list/define.js';
import './schema-fields/define.js';
import './basic-editor-pane/define.js';
import './audit-profile-panel/define.js';
