import hooks from 'eslint-plugin-react-hooks';
import { serveEslint } from 'panelwork/eslint/worker';

serveEslint({ plugins: { 'react-hooks': hooks } });
