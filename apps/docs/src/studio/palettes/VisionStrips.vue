<script setup lang="ts">
import { simulateVision, toHex, VISIONS, type Vision } from '@huewright/colour';
import ColourStrip from '../../controls/ColourStrip.vue';
import { VISION_NAMES } from '../../page/viewing';

defineProps<{ colours: string[]; gaps: boolean; distinct?: Record<Vision, number> }>();
</script>

<template>
  <div class="visions">
    <div v-for="vision in VISIONS.slice(1)" :key="vision">
      <span class="label"
        >{{ VISION_NAMES[vision]
        }}<template v-if="distinct">: {{ distinct[vision] }} distinct</template></span
      >
      <ColourStrip
        :colours="colours.map((colour) => toHex(simulateVision(colour, vision)))"
        :gaps
      />
    </div>
  </div>
</template>

<style scoped>
.visions {
  --strip-height: 20px;
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px 16px;
  align-items: end;
  margin-top: 12px;
}

@media (min-width: 640px) {
  .visions {
    grid-template-columns: repeat(4, 1fr);
  }
}
</style>
