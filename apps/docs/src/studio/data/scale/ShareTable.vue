<script setup lang="ts">
import { toHex } from '@huewright/colour';
import { max } from 'd3';
import { computed } from 'vue';
import type { Plan } from './plan';
import { tally } from './tally';

const { plan } = defineProps<{ plan: Plan }>();

const shares = computed(() => {
  const rows = plan.column.values.filter((value) => value === null).length;
  const missing = rows > 0 ? [{ label: 'No data', colour: plan.scale(null), rows }] : [];
  return [...tally(plan), ...missing];
});
const most = computed(() => max(shares.value, ({ rows }) => rows) ?? 1);
</script>

<template>
  <table>
    <thead>
      <tr>
        <th scope="col">{{ plan.column.kind === 'categories' ? 'Category' : 'Class' }}</th>
        <th scope="col">Colour</th>
        <th scope="col">Rows</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ label, colour, rows }, i) in shares" :key="i">
        <th scope="row">{{ label }}</th>
        <td class="mono">{{ toHex(colour) }}</td>
        <td class="rows">
          <span :style="{ width: `calc((100% - 9ch) * ${rows / most})`, background: colour }" />
          {{ rows.toLocaleString('en') }}
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.studio table {
  display: table;
  width: 100%;
  margin: 0;
}

.studio table :is(th, td) {
  padding: 3px 12px 3px 0;
  font-size: 12px;
  line-height: 20px;
}

.studio thead th {
  color: var(--quiet);
}

.studio tbody th {
  border-color: var(--rule);
  color: var(--ink);
  font-weight: 500;
  overflow-wrap: anywhere;
}

.studio table td {
  white-space: nowrap;
}

.studio table .rows {
  width: 34%;
  padding-right: 0;
}

span {
  display: inline-block;
  min-width: 2px;
  height: 14px;
  margin-right: 2px;
  vertical-align: middle;
}
</style>
