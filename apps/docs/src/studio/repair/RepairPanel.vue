<script setup lang="ts">
import type { Repair } from '@huewright/design';
import { computed, onMounted, ref, shallowRef, watch } from 'vue';
import type { ModeAudit } from '../palettes/verdict';
import { describeError } from '../shared/messages';
import { useJob } from '../shared/use-job';
import type { Draft } from '../state/draft';
import BeforeAndAfter from './BeforeAndAfter.vue';
import { countMoved, listTasks, withRepairs, type Task } from './moves';

// Dragging the slider would otherwise start a search at every notch.
const SEARCH_DELAY = 150;

const { draft, audits } = defineProps<{ draft: Draft; audits: ModeAudit[] }>();
const emit = defineEmits<{ change: [draft: Draft]; close: [repaired?: Draft] }>();

const { run } = useJob('repair');
const maxShift = ref(25);
const repairs = shallowRef<Repair[]>();
const isStale = ref(true);
const problem = ref('');

const tasks = computed(() => listTasks(draft, audits, maxShift.value));
const outcomes = computed(() => repairs.value ?? []);
const canApply = computed(() => !isStale.value && outcomes.value.some(countMoved));

async function search(): Promise<void> {
  const asked = tasks.value;
  problem.value = '';
  try {
    const found = await run(asked);
    if (asked !== tasks.value) return;
    repairs.value = found;
    isStale.value = false;
  } catch (error) {
    problem.value = describeError(error);
  }
}

onMounted(search);
const coloursIn = (all: Task[]): string => all.map(({ colours }) => colours).join(' ');
watch(tasks, (now, before, onCleanup) => {
  isStale.value = true;
  if (coloursIn(now) !== coloursIn(before)) repairs.value = undefined;
  const timer = setTimeout(search, SEARCH_DELAY);
  onCleanup(() => clearTimeout(timer));
});

function apply(): void {
  if (canApply.value && repairs.value)
    emit('close', withRepairs(draft, tasks.value, repairs.value));
}
</script>

<template>
  <div
    class="repair"
    role="group"
    aria-label="Fix all"
    :aria-busy="isStale && !problem"
    @keydown.esc="emit('close')"
  >
    <label>
      <span class="label">How far a colour may move</span>
      <input v-model.number="maxShift" type="range" min="1" max="50" />
      <b aria-hidden="true">{{ maxShift }}</b>
    </label>
    <p class="note">
      A move of 2 is barely seen, and one of 10 is another shade. Each category keeps its hue.
    </p>
    <div class="modes">
      <BeforeAndAfter
        v-for="(task, i) in tasks"
        :key="task.type + task.mode"
        :draft
        :task
        :repair="repairs?.[i]"
        @change="emit('change', $event)"
      />
    </div>
    <div class="buttons">
      <button type="button" class="button primary" :aria-disabled="!canApply" @click="apply">
        {{ outcomes.some(({ shortfall }) => shortfall) ? 'Apply the best found' : 'Apply' }}
      </button>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <progress v-if="isStale && !problem" aria-label="Searching for a fix" />
    </div>
    <p class="note problem" role="alert">{{ problem }}</p>
  </div>
</template>

<style scoped>
.repair {
  margin-top: 10px;
  padding: 14px 0 6px;
  border-top: 1px solid var(--rule);
}

input[type='range'] {
  width: min(320px, 100% - 36px);
  margin: 0 10px 0 0;
  vertical-align: middle;
}

b {
  font-size: 14px;
}

.modes {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
  gap: 16px;
  margin: 14px 0;
}
</style>
