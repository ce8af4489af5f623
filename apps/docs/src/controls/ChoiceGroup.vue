<script setup lang="ts" generic="Value">
import { useId } from 'vue';

const { nameOf = String } = defineProps<{
  label: string;
  options: readonly Value[];
  nameOf?: (value: Value) => string;
}>();
const chosen = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <fieldset>
    <legend class="label">{{ label }}</legend>
    <div>
      <label v-for="(option, i) in options" :key="i" class="covered">
        <input v-model="chosen" type="radio" :name :value="option" />
        {{ nameOf(option) }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

div {
  display: inline-flex;
  flex-wrap: wrap;
  padding: 2px;
  border-radius: 7px;
  background: var(--panel);
}

label {
  padding: 3px 10px;
  border-radius: 5px;
  font-size: 13px;
  font-weight: 500;
}

label:hover {
  background: var(--rule);
}

label:has(:checked) {
  background: var(--ink);
  color: var(--page);
}
</style>
