import 'panelwork/define';
import { createApp } from 'vue';
import App from './App.vue';

createApp(App).mount(document.body.appendChild(document.createElement('main')));
