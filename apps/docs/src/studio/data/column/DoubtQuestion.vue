<script setup lang="ts">
import { quote } from '../../shared/messages';
import type { ConventionName, Doubt } from './conventions';

defineProps<{ doubt: Doubt }>();
const convention = defineModel<ConventionName>();
</script>

<template>
  <fieldset>
    <legend>What does {{ quote(doubt.example) }} mean here?</legend>
    <label v-for="{ name, label } in doubt.answers" :key="name">
      <input v-model="convention" type="radio" name="convention" :value="name" />
      {{ label }}
    </label>
    <p v-if="doubt.evidence" class="note">
      Of these, only one can read {{ quote(doubt.evidence) }}, which is in the same column.
    </p>
    <p v-else-if="!convention" class="note">
      The column does not settle it, so nothing is drawn until you choose.
    </p>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 16px 0;
  padding: 12px 16px;
  border: 0;
  border-left: 3px solid var(--accent);
  border-radius: 0 8px 8px 0;
  background: var(--panel);
  font-size: 14px;
}

legend {
  float: left;
  width: 100%;
  padding: 0;
  font-weight: 600;
}

label {
  display: inline-flex;
  gap: 8px;
  align-items: center;
  margin-right: 24px;
  line-height: 32px;
}

input {
  margin: 0;
}
</style>
