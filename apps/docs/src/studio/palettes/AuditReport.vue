<script setup lang="ts">
import { describeCheck, type Audit, type Check } from '@huewright/design';
import { computed } from 'vue';
import ColourStrip from '../../controls/ColourStrip.vue';
import { VISION_NAMES } from '../../page/viewing';
import { fails } from './verdict';

const { audit } = defineProps<{ audit: Audit }>();

const closest = computed(() => audit.worstPair?.indices.flatMap((i) => audit.colours[i] ?? []));

function resultOf({ passed }: Check): string {
  if (passed) return 'Passes';
  return fails(audit) ? 'Fails' : 'Advice';
}
</script>

<template>
  <dl>
    <div v-for="check in audit.checks" :key="check.measure">
      <dt>
        {{ describeCheck(check).label }} <small>{{ describeCheck(check).target }}</small>
      </dt>
      <dd>
        {{ describeCheck(check).value }}
        <b :class="resultOf(check).toLowerCase()">{{ resultOf(check) }}</b>
      </dd>
    </div>
    <div v-if="audit.worstPair && closest">
      <dt>
        Closest pair <small>{{ VISION_NAMES[audit.worstPair.vision].toLowerCase() }}</small>
      </dt>
      <dd class="pair mono"><ColourStrip :colours="closest" />{{ closest.join(' ') }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  margin: 0;
}

dl > div {
  display: flex;
  gap: 12px;
  align-items: center;
  justify-content: space-between;
  padding: 7px 0;
  border-bottom: 1px solid var(--rule);
  font-size: 14px;
}

dd {
  margin: 0;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

small {
  color: var(--quiet);
  font-size: 12px;
  white-space: nowrap;
}

b {
  display: inline-block;
  width: 52px;
  font-size: 12px;
  text-align: right;
}

.pair {
  --strip-height: 16px;
  display: grid;
  grid-template-columns: 32px auto;
  gap: 8px;
  align-items: center;
  font-size: 12px;
}

.passes {
  color: var(--good);
}

.fails {
  color: var(--bad);
}
</style>
