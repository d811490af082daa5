import '/libraries/shoelace.js';
import '../../../components/define.ts';
import { awesomeControls } from '../../support/awesome-controls.js';
import { controlContract } from '../../support/control-contract.js';

controlContract('Shoelace', awesomeControls('sl', 'range'));
