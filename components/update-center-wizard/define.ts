import { defineUpdateCenterWizard } from './update-center-wizard.js';

defineUpdateCenterWizard();
