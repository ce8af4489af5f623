<script setup lang="ts">
import { capitalize } from 'vue';
import { valueOf } from '../../shared/value-of';
import type { ColumnChoices } from '../use-data-work';
import { nameOfLocale } from './locales';
import { KINDS, type Kind, type Reading } from './read-column';

defineProps<{ names: string[]; index: number; reading: Reading }>();
const choices = defineModel<ColumnChoices>({ required: true });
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
        :value="reading.kind"
        @change="emit('choose', { index, kind: valueOf($event) as Kind, codes: choices.codes })"
      >
        <option v-for="each in KINDS" :key="each" :value="each">{{ capitalize(each) }}</option>
      </select>
    </label>
  </div>
  <label class="whole">
    <span class="label">Codes for no data</span>
    <input
      class="field"
      placeholder="Such as -9999; n.a."
      spellcheck="false"
      :value="choices.codes"
      @change="choices = { ...choices, codes: valueOf($event) }"
    />
  </label>
  <label v-if="reading.locales?.length" class="whole">
    <span class="label">Language of the numbers</span>
    <select
      class="field"
      :value="reading.column?.options.locale"
      @change="choices = { ...choices, locale: valueOf($event) }"
    >
      <option v-for="locale in reading.locales" :key="locale" :value="locale">
        {{ nameOfLocale(locale) }}
      </option>
    </select>
  </label>
</template>
