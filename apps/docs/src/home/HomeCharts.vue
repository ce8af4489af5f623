<script setup lang="ts">
import ChartFigure from '../charts/ChartFigure.vue';
import ModeChoice from '../controls/ModeChoice.vue';
import VisionChoice from '../controls/VisionChoice.vue';
import { usualChoice } from '../gallery/families';
import WhenSeen from '../page/WhenSeen.vue';
</script>

<template>
  <div class="showpiece">
    <WhenSeen :room="500"
      ><ChartFigure name="areas" :choice="usualChoice('categorical')"
    /></WhenSeen>
    <div class="control-bar"><VisionChoice /> <ModeChoice /></div>
  </div>
  <WhenSeen :room="500" class="charts">
    <ChartFigure name="choropleth" :choice="{ ...usualChoice('sequential'), ramp: 'heat' }" />
    <ChartFigure name="stripes" :choice="usualChoice('divergent')" />
  </WhenSeen>
</template>

<style scoped>
.showpiece {
  --chart-height: 412px;
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 20px;
  margin-top: 72px;
}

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

@media (min-width: 1100px) {
  .control-bar {
    position: absolute;
    top: -10px;
    right: 0;
    gap: 12px;
  }
}
</style>
