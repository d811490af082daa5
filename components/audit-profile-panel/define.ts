import { defineAuditProfilePanel } from './audit-profile-panel.js';

defineAuditProfilePanel();
