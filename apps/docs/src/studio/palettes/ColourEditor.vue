<script setup lang="ts">
import type { PaletteType } from '@huewright/tokens';
import { nextTick, ref, useTemplateRef } from 'vue';
import { tidyName } from '../input/read-colours';
import { valueOf } from '../shared/value-of';
import { MOST_CATEGORIES } from '../state/draft';
import { useColourField } from './use-colour-field';

const { names } = defineProps<{ type: PaletteType; names: string[] }>();
const colours = defineModel<string[]>({ required: true });
const locked = defineModel<number[]>('locked', { required: true });
const emit = defineEmits<{
  rename: [place: number, name: string];
  /** The places of the colours to keep, in their new order. */
  arrange: [places: number[]];
  add: [];
}>();

const root = useTemplateRef<HTMLElement>('root');
const announcement = ref('');
const { problem, take } = useColourField(() => colours.value);

function edit(place: number, event: Event): void {
  const colour = take(event);
  if (colour) colours.value = colours.value.with(place, colour);
}

async function focusOn(place: number, control: string): Promise<void> {
  await nextTick();
  root.value?.children[place]?.querySelector<HTMLElement>(control)?.focus();
}

function move(from: number, to: number, control: string): void {
  if (to < 0 || to >= colours.value.length) return;
  announcement.value = `${names[from] || colours.value[from]} is now colour ${to + 1}`;
  emit('arrange', [...colours.value.keys()].with(from, to).with(to, from));
  void focusOn(to, control);
}

function remove(place: number): void {
  const places = [...colours.value.keys()].toSpliced(place, 1);
  if (places.length < 2) return;
  announcement.value = `Removed ${names[place] || colours.value[place]}`;
  emit('arrange', places);
  void focusOn(Math.min(place, places.length - 1), '.remove');
}

function add(): void {
  const place = colours.value.length;
  emit('add');
  void focusOn(place, '.hex');
}
</script>

<template>
  <div v-if="type === 'categorical'" ref="root" class="categories">
    <div v-for="(colour, i) in colours" :key="i">
      <input
        type="color"
        :value="colour"
        :aria-label="`Pick colour ${i + 1}`"
        @change="edit(i, $event)"
      />
      <input
        class="typed hex mono"
        :value="colour"
        :aria-label="`Hex of colour ${i + 1}`"
        spellcheck="false"
        @change="edit(i, $event)"
      />
      <input
        class="typed"
        :value="names[i]"
        :title="names[i]"
        placeholder="Name"
        :aria-label="`Name of colour ${i + 1}`"
        @change="emit('rename', i, tidyName(valueOf($event)))"
      />
      <label>
        <input v-model="locked" type="checkbox" :value="i" :aria-label="`Lock colour ${i + 1}`" />
        Lock
      </label>
      <div class="arrange">
        <button
          type="button"
          class="earlier"
          title="Move earlier"
          :aria-label="`Move colour ${i + 1} earlier`"
          :aria-disabled="i === 0"
          @click="move(i, i - 1, '.earlier')"
        >
          ←
        </button>
        <button
          type="button"
          class="later"
          title="Move later"
          :aria-label="`Move colour ${i + 1} later`"
          :aria-disabled="i === colours.length - 1"
          @click="move(i, i + 1, '.later')"
        >
          →
        </button>
        <button
          type="button"
          class="remove"
          title="Remove"
          :aria-label="`Remove colour ${i + 1}`"
          :aria-disabled="colours.length <= 2"
          @click="remove(i)"
        >
          ×
        </button>
      </div>
    </div>
    <button v-if="colours.length < MOST_CATEGORIES" type="button" class="add" @click="add">
      Add a colour
    </button>
  </div>
  <div v-else class="ramp">
    <input
      v-for="(colour, i) in colours"
      :key="i"
      type="color"
      :value="colour"
      :title="`${names[i]} ${colour}`.trim()"
      :aria-label="`Pick ${type} step ${i + 1}`"
      @change="edit(i, $event)"
    />
  </div>
  <span class="unseen" role="status">{{ announcement }}</span>
  <p class="note problem" role="alert">{{ problem }}</p>
</template>

<style scoped>
.categories {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(78px, 1fr));
  gap: 12px 4px;
}

.categories [type='color'] {
  width: 100%;
  height: clamp(48px, 7vw, 84px);
}

.typed {
  width: 100%;
  margin-top: 4px;
  border-bottom: 1px dotted var(--edge);
  color: var(--ink);
  font-size: 13px;
  line-height: 24px;
}

.typed:not(.mono) {
  font-family: inherit;
}

.typed::placeholder {
  color: var(--quiet);
}

.arrange {
  display: flex;
  gap: 2px;
}

button {
  border: 1px solid var(--rule);
  border-radius: 5px;
  color: var(--ink);
  font-size: 13px;
}

button:hover {
  border-color: var(--edge);
}

.arrange button {
  flex: 0 1 32px;
  height: 26px;
}

.arrange [aria-disabled='true'] {
  opacity: 0.35;
  cursor: default;
}

.add {
  height: clamp(48px, 7vw, 84px);
  padding: 0 8px;
  border: 1px dashed var(--edge);
  line-height: 1.3;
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
