<script setup lang="ts">
import { useField } from 'panelwork/vue';
import { watchEffect } from 'vue';

const props = defineProps<{ name: string }>();
const { value: stars, setError, ref: field } = useField<number>(() => props.name);
watchEffect(() => setError(stars.value === 1 ? 'Give two stars or more.' : undefined));
</script>

<template>
  <div :ref="field" class="stars">
    <button v-for="count in 3" :key="count" @click="stars = count">{{ count }}</button>
    <samp>{{ stars }}</samp>
  </div>
</template>
