<script setup lang="ts">
import ChartPicker from './ChartPicker.vue';
import { SAMPLE_URL } from './sample';

defineEmits<{ pick: [files: File[]] }>();
</script>

<template>
  <section class="invitation" aria-labelledby="check-a-chart">
    <div>
      <h2 id="check-a-chart">Check a chart</h2>
      <p>
        Drop a picture of your chart here, or paste a screenshot. See it as colour-blind readers do,
        and get new colours that they can tell apart.
      </p>
      <ChartPicker @pick="$emit('pick', $event)" />
      <p class="note">PNG, JPEG or SVG. It never leaves your browser.</p>
    </div>
    <div class="pair">
      <figure>
        <img :src="SAMPLE_URL" width="640" height="400" alt="Bars in red, green, blue and purple" />
        <figcaption class="note">The sample, as it was drawn</figcaption>
      </figure>
      <figure>
        <img
          class="simulated"
          :src="SAMPLE_URL"
          width="640"
          height="400"
          alt="The same bars, in what look like two colours"
        />
        <figcaption class="note">With red-green colour blindness, simulated</figcaption>
      </figure>
    </div>
  </section>
</template>

<style scoped>
.invitation {
  display: grid;
  gap: 24px 40px;
  align-items: center;
  padding: clamp(16px, 3vw, 32px);
  border: 1px dashed var(--edge);
  border-radius: 10px;
}

#check-a-chart {
  margin: 0;
  padding: 0;
  border: 0;
}

h2 + p {
  margin: 10px 0 16px;
  line-height: 1.55;
}

.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: clamp(8px, 2vw, 20px);
}

img {
  width: 100%;
  box-shadow: 0 0 0 1px var(--rule);
}

.simulated {
  filter: url(#vision-deuteranopia);
}

@media (min-width: 960px) {
  .invitation {
    grid-template-columns: 340px 1fr;
  }
}
</style>
