<script setup lang="ts">
import ChartFigure from '../charts/ChartFigure.vue';
import { usualChoice } from '../gallery/families';
</script>

<template>
  <div class="charts">
    <ChartFigure name="choropleth" :choice="{ ...usualChoice('sequential'), ramp: 'heat' }" />
    <ChartFigure name="stripes" :choice="usualChoice('divergent')" />
  </div>
</template>

<style scoped>
.charts {
  display: grid;
  gap: 48px 56px;
  margin-top: 56px;
}

@media (min-width: 860px) {
  .charts {
    grid-template-columns: 1fr 1fr;
  }
}
</style>
