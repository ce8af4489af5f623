<script setup lang="ts">
import type { Repair } from '@huewright/design';
import { capitalize, computed } from 'vue';
import { fails } from '../palettes/verdict';
import PageSheet from '../shared/PageSheet.vue';
import { withLocks, type Draft } from '../state/draft';
import { namesOf } from '../state/steps';
import { describeRepair, warnOfBrand, type Task } from './moves';

const { draft, task, repair } = defineProps<{ draft: Draft; task: Task; repair?: Repair }>();
const emit = defineEmits<{ change: [draft: Draft] }>();

const isRamp = computed(() => task.type !== 'categorical');
const title = computed(() => `${isRamp.value ? `${task.type} ramp, ` : ''}${task.mode} mode`);
// A ramp may be long, so only the steps that move are listed.
const rows = computed(() => {
  const names = namesOf(draft, task.type);
  const all = task.colours.map((before, i) => {
    const [after = before, shift = 0] = [repair?.colours[i], repair?.shifts[i]];
    return { i, name: names[i], before, after, shift };
  });
  return all.filter(({ shift }) => !isRamp.value || shift > 0);
});
const locked = computed({
  get: () => draft.locked[task.mode],
  set: (places) => emit('change', withLocks(draft, task.mode, places)),
});
</script>

<template>
  <div role="group" :aria-label="`Fix for ${title}`">
    <PageSheet :page="draft.pages[task.mode]">
      <table>
        <caption>
          {{
            capitalize(title)
          }}
        </caption>
        <thead>
          <tr>
            <th scope="col">{{ isRamp ? 'Step' : 'Lock' }}</th>
            <th scope="col" class="before">Before</th>
            <th scope="col">After</th>
            <th scope="col" class="shift">Moves</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ i, name, before, after, shift } in rows" :key="i">
            <td class="which" :title="name">
              <template v-if="isRamp">{{ i + 1 }}</template>
              <input
                v-else
                v-model="locked"
                type="checkbox"
                :value="i"
                :aria-label="`Lock ${before} in ${task.mode} mode`"
              />
              {{ name }}
            </td>
            <td class="colour before mono" :style="{ '--colour': before }">{{ before }}</td>
            <td class="colour mono" :style="{ '--colour': after }">{{ after }}</td>
            <td class="shift">{{ shift ? shift.toFixed(1) : '–' }}</td>
          </tr>
        </tbody>
      </table>
    </PageSheet>
    <div role="status">
      <template v-if="repair">
        <p class="note">
          <b v-if="fails(repair.audit)" class="problem"
            >{{ repair.audit.grade === task.grade ? 'Still' : 'Only' }} {{ repair.audit.grade }}.</b
          >
          <b v-else class="passes">{{ capitalize(repair.audit.grade) }}.</b>
          {{ describeRepair(repair) }}
        </p>
        <p class="note caution">{{ warnOfBrand(draft, task, repair) }}</p>
      </template>
    </div>
  </div>
</template>

<style scoped>
.studio table {
  display: table;
  width: 100%;
  margin: 0;
}

.passes {
  color: var(--good);
}

caption {
  font-size: 14px;
  font-weight: 600;
  text-align: left;
}

.studio table :is(th, td) {
  padding: 0;
  border: 0;
  color: var(--quiet);
  font-size: 12px;
  line-height: 28px;
  white-space: nowrap;
}

.which {
  max-width: clamp(48px, 7vw, 110px);
  overflow: hidden;
  text-overflow: ellipsis;
}

input {
  margin: 0;
  vertical-align: middle;
}

/* Each swatch is on the inner side of its cell, so that before and after touch. */
.colour::before,
.colour::after {
  display: inline-block;
  width: clamp(20px, 4vw, 56px);
  height: 24px;
  background: var(--colour);
  vertical-align: middle;
}

.colour.before::after {
  margin-left: 6px;
  content: '';
}

.colour:not(.before)::before {
  margin-right: 6px;
  content: '';
}

.studio table :is(.before, .shift) {
  text-align: right;
}

.studio table th:is(.before, .before + th) {
  padding-inline: 6px;
}
</style>
