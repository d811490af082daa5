import { defineFSMWizard } from './fsm-wizard.js';

defineFSMWizard();
