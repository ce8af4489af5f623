<script setup lang="ts">
import { capitalize } from 'vue';
import { valueOf } from '../../shared/value-of';
import type { ColumnChoices } from '../use-data-work';
import { KINDS, type Kind } from './read-column';

defineProps<{ names: string[]; index: number; kind: Kind }>();
const emit = defineEmits<{ choose: [choices: ColumnChoices] }>();
</script>

<template>
  <div class="pair">
    <label>
      <span class="label">Column</span>
      <select class="field" :value="index" @change="emit('choose', { index: +valueOf($event) })">
        <option v-for="(name, i) in names" :key="name" :value="i">{{ name }}</option>
      </select>
    </label>
    <label>
      <span class="label">Read as</span>
      <select
        class="field"
        :value="kind"
        @change="emit('choose', { index, kind: valueOf($event) as Kind })"
      >
        <option v-for="each in KINDS" :key="each" :value="each">{{ capitalize(each) }}</option>
      </select>
    </label>
  </div>
</template>
