<script setup lang="ts">
import { labelBreaks } from '@huewright/d3';
import { computed } from 'vue';
import ChartFrame from '../../../controls/ChartFrame.vue';
import PageSheet from '../../shared/PageSheet.vue';
import type { Attempt } from '../attempt';
import { METHODS, type Method } from './choices';
import { drawHistogram } from './histogram';
import type { Plan } from './plan';
import { tally } from './tally';

const { method, plan } = defineProps<{ method: Method; plan: Attempt<Plan>; page: string }>();
const chosen = defineModel<Method>();

const shares = computed(() => (plan.value ? tally(plan.value) : []));
const breaks = computed(() => {
  const description = plan.value?.description;
  return description?.kind === 'classed' ? labelBreaks(description) : [];
});

function draw(root: HTMLElement): void {
  if (plan.value) drawHistogram(root, plan.value, 'small');
}
</script>

<template>
  <PageSheet :page class="card covered" :class="{ unsuited: plan.problem }">
    <input
      v-model="chosen"
      type="radio"
      name="method"
      :value="method"
      :disabled="!plan.value"
      :aria-label="METHODS[method].label"
      :aria-describedby="`${method}-use ${method}-figures`"
    />
    <b>{{ METHODS[method].label }}</b>
    <p :id="`${method}-use`" class="note">{{ plan.problem ?? METHODS[method].use }}</p>
    <ChartFrame v-if="plan.value" :draw :description="`Histogram: ${METHODS[method].label}`" />
    <dl :id="`${method}-figures`">
      <template v-if="shares.length > 0">
        <dt>Breaks</dt>
        <dd>{{ breaks.join(' · ') || 'None' }}</dd>
        <dt>Rows</dt>
        <dd>{{ shares.map(({ rows }) => rows.toLocaleString('en')).join(' · ') }}</dd>
      </template>
    </dl>
  </PageSheet>
</template>

<style scoped>
.studio .card {
  --chart-height: 52px;
  padding: 10px 14px 12px;
}

.card:hover:not(.unsuited) {
  border-color: var(--edge);
}

.studio .card:has(:checked) {
  border-color: var(--ink);
  box-shadow: inset 0 0 0 1px var(--ink);
}

.studio .unsuited {
  border-style: dashed;
  color: var(--quiet);
}

input:disabled {
  cursor: default;
}

b {
  font-size: 14px;
}

.studio .card .note {
  margin: 0 0 10px;
  font-size: 12px;
}

dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 2px 10px;
  margin: 8px 0 0;
  font-size: 12px;
  line-height: 1.5;
}

dt {
  color: var(--quiet);
}

dd {
  margin: 0;
  overflow-wrap: anywhere;
}

@media (max-width: 519px) {
  dl {
    display: block;
  }

  .studio .card .note {
    min-height: 3em;
  }
}
</style>
