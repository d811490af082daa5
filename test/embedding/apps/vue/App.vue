<script setup lang="ts">
import 'panelwork/vue';
import { reactive, ref } from 'vue';
import StarRating from './StarRating.vue';

const data = reactive({ user: 'Ada', beta: false, size: 'small', stars: 2 });
const form = reactive({ user: '', beta: false, size: '', note: 'none' });
const pages = ref(['one', 'two']);
const text = ref('ac');
const applied = ref<unknown>();
const finished = ref<unknown>();

function change() {
  pages.value = ['three', 'two'];
  text.value = 'new';
}
</script>

<template>
  <mdd-panel with-buttons :data="data" @pw-apply="applied = $event.changes">
    <panel-page name="main" label="Main">
      <input v-model="form.user" name="user" />
      <input v-model="form.note" name="note" />
      <input v-model="form.beta" name="beta" type="checkbox" />
      <input
        v-for="size in ['small', 'large']"
        :key="size"
        v-model="form.size"
        name="size"
        type="radio"
        :value="size"
      />
      <StarRating name="stars" />
    </panel-page>
    <panel-page v-for="name in pages" :key="name" :label="name"><input :name="name" /></panel-page>
  </mdd-panel>
  <fsm-wizard :data="data" @pw-finish="finished = $event.values.project">
    <wizard-step label="Name"><input name="project" required /></wizard-step>
    <wizard-step label="Review"><wizard-summary /></wizard-step>
  </fsm-wizard>
  <basic-editor-pane v-model="text" />
  <button id="change" @click="change">Change</button>
  <output>{{ JSON.stringify({ form, applied, finished, text }) }}</output>
</template>
