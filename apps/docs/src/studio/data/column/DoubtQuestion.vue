<script setup lang="ts">
import { computed } from 'vue';
import { quote } from '../../shared/messages';
import type { ConventionName, Doubt } from './conventions';

const { doubt } = defineProps<{ doubt: Doubt }>();
const convention = defineModel<ConventionName>();

const answer = computed(() => doubt.answers.find(({ name }) => name === convention.value)?.label);
</script>

<template>
  <!-- Where the column itself settles the doubt, the question is folded away behind its answer. -->
  <component :is="doubt.evidence ? 'details' : 'div'" class="doubt">
    <summary v-if="doubt.evidence" class="note">
      {{ quote(doubt.example) }} is read as {{ answer }}. The column also holds
      {{ quote(doubt.evidence) }}.
    </summary>
    <fieldset>
      <legend>What does {{ quote(doubt.example) }} mean here?</legend>
      <label v-for="{ name, label } in doubt.answers" :key="name">
        <input v-model="convention" type="radio" name="convention" :value="name" />
        {{ label }}
      </label>
      <p class="note" role="status">
        {{
          convention ? '' : 'The column does not settle it, so nothing is drawn until you choose.'
        }}
      </p>
    </fieldset>
  </component>
</template>

<style scoped>
.doubt {
  margin-bottom: 14px;
}

fieldset {
  min-width: 0;
  margin: 8px 0 0;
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
