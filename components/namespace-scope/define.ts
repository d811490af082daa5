import { define } from '../internal/define.js';
import { NamespaceScope } from './namespace-scope.js';

define('namespace-scope', NamespaceScope);
