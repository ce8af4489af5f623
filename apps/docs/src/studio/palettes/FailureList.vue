<script setup lang="ts">
import { applyFix, type Audit, type AuditOptions, type Change } from '@huewright/design';
import { computed, onMounted, ref, shallowRef, watch } from 'vue';
import ColourStrip from '../../controls/ColourStrip.vue';
import { describeError } from '../shared/messages';
import { useJob } from '../shared/use-job';
import { fails } from './verdict';

const FIRST_SHOWN = 3;

const { audit, brief, names } = defineProps<{
  audit: Audit;
  brief: AuditOptions;
  names: string[];
}>();
const emit = defineEmits<{ mend: [colours: string[]] }>();

const { progress, run, stop } = useJob('findFixes');
const withFixes = shallowRef<Audit>();
const problem = ref('');
const showsAll = ref(false);
const failures = computed(() =>
  (withFixes.value ?? audit).failures.slice(0, showsAll.value ? undefined : FIRST_SHOWN),
);

// A categorical palette is mended as a whole, by "Fix all". A ramp has a fix for each failure.
async function findFixes(): Promise<void> {
  const { colours, type } = audit;
  withFixes.value = undefined;
  problem.value = '';
  if (type === 'categorical' || !fails(audit)) return stop();
  try {
    withFixes.value = await run({ colours, ...brief });
  } catch (error) {
    problem.value = describeError(error);
  }
}
onMounted(() =>
  watch(() => JSON.stringify([audit.colours, brief]), findFixes, { immediate: true }),
);

/** The audit speaks of hex codes, and the user may know the colours by name. */
function inNames(message: string, indices: number[]): string {
  const unsaid = [...indices];
  return message.replace(/#[\da-f]{6}/g, (hex) => {
    const place = unsaid.findIndex((at) => audit.colours[at] === hex);
    const name = place >= 0 && names[unsaid.splice(place, 1)[0]!];
    return name ? `${name} (${hex})` : hex;
  });
}

const mend = (fix: Change[]): void => emit('mend', applyFix(audit.colours, fix));
</script>

<template>
  <p v-if="audit.advice" class="note caution">{{ audit.advice }}</p>
  <ul
    v-if="fails(audit)"
    :aria-label="`Failures of the ${audit.type} palette`"
    :aria-busy="progress !== undefined"
  >
    <li v-for="({ effect, message, indices, fix }, i) in failures" :key="i">
      <ColourStrip
        :colours="
          indices.length > 0 ? indices.flatMap((at) => audit.colours[at] ?? []) : audit.colours
        "
      />
      <span :id="`${audit.type}-failure-${i}`">
        {{ effect }}
        <small
          >{{ inNames(message, indices) }}
          {{ withFixes && !fix ? 'No small change mends this.' : '' }}</small
        >
      </span>
      <button
        v-if="fix"
        type="button"
        class="button small"
        :aria-describedby="`${audit.type}-failure-${i}`"
        @click="mend(fix)"
      >
        Fix
      </button>
    </li>
  </ul>
  <button
    v-if="fails(audit) && audit.failures.length > FIRST_SHOWN"
    type="button"
    class="more"
    :aria-expanded="showsAll"
    @click="showsAll = !showsAll"
  >
    {{ showsAll ? 'Show fewer' : `Show all ${audit.failures.length} failures` }}
  </button>
  <p v-if="problem" class="note problem" role="alert">{{ problem }}</p>
</template>

<style scoped>
.studio ul {
  margin: 0;
  padding: 0;
}

.studio li {
  --strip-height: 18px;
  display: grid;
  grid-template-columns: 32px 1fr auto;
  gap: 10px;
  align-items: start;
  margin: 0;
  padding: 8px 4px 8px 0;
  border-bottom: 1px solid var(--rule);
  font-size: 13px;
  line-height: 1.45;
}

.more {
  padding: 4px 0;
  color: var(--accent);
  font-size: 13px;
  font-weight: 500;
}

small {
  display: block;
  color: var(--quiet);
  font-size: 12px;
}
</style>
