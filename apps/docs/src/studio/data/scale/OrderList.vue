<script setup lang="ts">
import { computed, nextTick, ref } from 'vue';
import { isPinned } from './categories';
import type { Plan } from './plan';
import { tally } from './tally';

const MOVES = [
  { by: -1, word: 'up', arrow: '↑' },
  { by: 1, word: 'down', arrow: '↓' },
];

const { plan } = defineProps<{ plan: Plan }>();
const emit = defineEmits<{ order: [keys: string[]] }>();

const shares = computed(() => tally(plan));
const notice = ref('');

const isFree = (place: number): boolean => {
  const key = shares.value[place]?.label;
  return key !== undefined && !isPinned(key, plan.options);
};
const canMove = (place: number, by: number): boolean => isFree(place) && isFree(place + by);

async function move(place: number, by: number, { currentTarget }: Event): Promise<void> {
  if (!canMove(place, by)) return;
  const keys = shares.value.map(({ label }) => label);
  const [key = ''] = keys.splice(place, 1);
  keys.splice(place + by, 0, key);
  emit('order', keys);
  notice.value = `${key} is now number ${place + by + 1} of ${keys.length}.`;
  // A button loses the focus when its row is moved.
  await nextTick();
  (currentTarget as HTMLElement).focus();
}
</script>

<template>
  <ol>
    <li v-for="({ label, colour }, i) in shares" :key="label">
      <span class="swatch" :style="{ background: colour }" />
      <span class="name">{{ label }}</span>
      <span v-if="!isFree(i)" class="last">Stays last</span>
      <button
        v-for="{ by, word, arrow } in isFree(i) ? MOVES : []"
        :key="word"
        type="button"
        class="button small"
        :aria-label="`Move ${label} ${word}`"
        :aria-disabled="!canMove(i, by)"
        @click="move(i, by, $event)"
      >
        {{ arrow }}
      </button>
    </li>
  </ol>
  <p class="unseen" role="status">{{ notice }}</p>
</template>

<style scoped>
.studio ol {
  max-width: 420px;
  margin: 0;
  padding: 0;
}

.studio li {
  display: flex;
  gap: 8px;
  align-items: center;
  min-height: 30px;
  margin: 4px 0 0;
  font-size: 14px;
}

.swatch {
  flex: none;
  width: 20px;
  height: 20px;
  border-radius: 3px;
}

.name {
  flex: 1;
  overflow-wrap: anywhere;
}

.last {
  color: var(--quiet);
  font-size: 12px;
}
</style>
