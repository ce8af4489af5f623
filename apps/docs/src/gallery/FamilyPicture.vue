<script setup lang="ts">
import { computed } from 'vue';
import { mode } from '../page/viewing';
import { familyOf, usualChoice, type FamilyName } from './families';

const { name } = defineProps<{ name: FamilyName; isLarge: boolean }>();

const { type, isSquare, roles: rolesOf } = familyOf(name);
const usual = usualChoice(name);
const roles = computed(() => rolesOf({ ...usual, mode: mode.value }));
</script>

<template>
  <span
    class="picture"
    :class="{ gaps: isLarge && type === 'categorical' }"
    :style="{ '--columns': isSquare ? usual.count : roles.length }"
  >
    <span
      v-for="({ colour, paint }, i) in roles"
      :key="i"
      :style="{ background: isLarge && paint ? paint : colour }"
    />
  </span>
</template>

<style scoped>
.picture {
  display: grid;
  grid-template-columns: repeat(var(--columns), 1fr);
  height: var(--strip-height);
}

.gaps {
  gap: 2px;
}
</style>
