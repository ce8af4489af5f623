<script setup lang="ts">
import { capitalize } from 'vue';
import type { Verdict } from './verdict';

defineProps<{ verdict: Verdict }>();
</script>

<template>
  <p class="chart-grade">
    <strong :class="verdict.grade">{{ capitalize(verdict.grade ?? 'not measured') }}.</strong>
    {{ capitalize(verdict.words) }}
  </p>
</template>

<style scoped>
.vp-doc .chart-grade {
  max-width: none;
  margin: 0;
  font-size: var(--grade-size, 15px);
  line-height: 1.4;
}

strong {
  margin-right: 4px;
  font-size: 1.3em;
}

.good {
  color: var(--good);
}

.poor {
  color: var(--bad);
}
</style>
