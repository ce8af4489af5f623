<script setup lang="ts">
import type { PaletteType } from '@huewright/tokens';
import { useColourField } from './use-colour-field';

defineProps<{ type: PaletteType }>();
const colours = defineModel<string[]>({ required: true });
const locked = defineModel<number[]>('locked', { required: true });

const { problem, take } = useColourField(() => colours.value);

function edit(place: number, event: Event): void {
  const colour = take(event);
  if (colour) colours.value = colours.value.with(place, colour);
}
</script>

<template>
  <div v-if="type === 'categorical'" class="categories">
    <div v-for="(colour, i) in colours" :key="i">
      <input
        type="color"
        :value="colour"
        :aria-label="`Pick colour ${i + 1}`"
        @change="edit(i, $event)"
      />
      <input
        class="hex mono"
        :value="colour"
        :aria-label="`Hex of colour ${i + 1}`"
        spellcheck="false"
        @change="edit(i, $event)"
      />
      <label>
        <input v-model="locked" type="checkbox" :value="i" :aria-label="`Lock colour ${i + 1}`" />
        Lock
      </label>
    </div>
  </div>
  <div v-else class="ramp">
    <input
      v-for="(colour, i) in colours"
      :key="i"
      type="color"
      :value="colour"
      :title="colour"
      :aria-label="`Pick ${type} step ${i + 1}`"
      @change="edit(i, $event)"
    />
  </div>
  <p class="note problem" role="alert">{{ problem }}</p>
</template>

<style scoped>
.categories {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(64px, 1fr));
  gap: 12px 3px;
}

.categories [type='color'] {
  width: 100%;
  height: clamp(48px, 7vw, 84px);
}

.hex {
  width: 100%;
  margin-top: 4px;
  border-bottom: 1px dotted var(--edge);
  color: var(--ink);
  font-size: 13px;
  line-height: 24px;
}

label {
  display: flex;
  gap: 6px;
  align-items: center;
  color: var(--quiet);
  font-size: 12px;
  line-height: 28px;
}

[type='checkbox'] {
  margin: 0;
}

.ramp {
  display: flex;
}

.ramp input {
  flex: 1;
  width: 0;
  height: 48px;
}

.ramp input:focus-visible {
  position: relative;
}
</style>
