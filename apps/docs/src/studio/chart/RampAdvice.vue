<script setup lang="ts">
import type { Audit } from '@huewright/design';
import { nearestRamp } from '@huewright/picture';
import { computed } from 'vue';
import ColourStrip from '../../controls/ColourStrip.vue';
import { useCopy } from '../../controls/use-copy';

const { audit } = defineProps<{ audit: Audit }>();
const { notice, copy } = useCopy();
const ramp = computed(() => nearestRamp(audit));
</script>

<template>
  <section v-if="audit.grade === 'poor'">
    <h2>A ramp to use instead</h2>
    <p>
      A picture does not say which value each colour stands for, so its ramp cannot be mended here.
      Draw it again with <b>{{ ramp.slug }}</b>, the nearest of ours.
    </p>
    <div class="ramps">
      <span class="label">Yours</span>
      <ColourStrip :colours="audit.colours" />
      <span class="label">{{ ramp.slug }}</span>
      <ColourStrip :colours="ramp.colours" />
    </div>
    <p class="note mono">{{ ramp.colours.join(', ') }}</p>
    <div class="buttons">
      <button type="button" class="button primary" @click="copy(ramp.colours.join(', '))">
        Copy the ramp
      </button>
      <span role="status">{{ notice }}</span>
    </div>
  </section>
  <p v-else-if="audit.advice" class="note caution">{{ audit.advice }}</p>
</template>

<style scoped>
.ramps {
  --strip-height: 32px;
  max-width: 640px;
}

.label,
.buttons {
  margin-top: 12px;
}
</style>
