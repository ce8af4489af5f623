<script setup lang="ts">
import { applyFix, describeCheck, type Audit, type Change } from '@huewright/design';
import { computed, useTemplateRef } from 'vue';
import ColourStrip from '../controls/ColourStrip.vue';
import { VISION_NAMES } from '../page/viewing';

const { audit, stale } = defineProps<{ audit: Audit; stale: boolean }>();
const emit = defineEmits<{ mend: [colours: string[]] }>();

const report = useTemplateRef<HTMLElement>('report');

const closest = computed(() => audit.worstPair?.indices.map((i) => audit.colours[i]!) ?? []);

function mend(fix: Change[]): void {
  if (stale) return;
  emit('mend', applyFix(audit.colours, fix));
  // The button is about to go, and the focus would go with it.
  report.value!.focus({ preventScroll: true });
}
</script>

<template>
  <div
    ref="report"
    role="group"
    tabindex="-1"
    :aria-label="`Audit of the ${audit.type} palette`"
    :aria-busy="stale"
  >
    <dl aria-live="polite">
      <div v-for="check in audit.checks" :key="check.measure" class="check">
        <dt>
          {{ describeCheck(check).label }} <small>{{ describeCheck(check).target }}</small>
        </dt>
        <dd>
          {{ describeCheck(check).value }}
          <b :class="check.passed ? 'passes' : 'fails'">{{ check.passed ? 'Passes' : 'Fails' }}</b>
        </dd>
      </div>
      <div v-if="audit.worstPair" class="check">
        <dt>
          Closest pair <small>{{ VISION_NAMES[audit.worstPair.vision].toLowerCase() }}</small>
        </dt>
        <dd class="pair mono"><ColourStrip :colours="closest" />{{ closest.join(' ') }}</dd>
      </div>
    </dl>
    <div v-if="!audit.passed" class="failures" tabindex="0" role="group" aria-label="Failures">
      <div v-for="({ message, fix }, i) in audit.failures" :key="i" class="failure">
        <span :id="`${audit.type}-failure-${i}`">{{ message }}</span>
        <button
          v-if="fix"
          type="button"
          class="button"
          :aria-describedby="`${audit.type}-failure-${i}`"
          :aria-disabled="stale"
          @click="mend(fix)"
        >
          <ColourStrip
            :colours="fix.length > 1 ? fix.map(({ to }) => to) : [fix[0]!.from, fix[0]!.to]"
          />
          Fix
        </button>
        <small v-else>No small change mends this.</small>
      </div>
    </div>
  </div>
</template>

<style scoped>
[tabindex='-1'] {
  outline: none;
}

dl {
  margin: 0;
}

.check,
.failure {
  display: flex;
  gap: 12px;
  align-items: center;
  justify-content: space-between;
  padding: 7px 0;
  border-top: 1px solid var(--rule);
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
}

dt small {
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

.failures {
  max-height: 300px;
  overflow-y: auto;
}

.failure {
  font-size: 13px;
  line-height: 1.45;
}

.failure .button {
  --strip-height: 14px;
  display: grid;
  grid-template-columns: 28px auto;
  gap: 8px;
  align-items: center;
  margin-right: 4px;
  padding: 3px 10px;
}
</style>
