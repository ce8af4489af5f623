<script setup lang="ts">
import { useData } from 'vitepress';
import { capitalize } from 'vue';
import { mode, MODES } from '../page/viewing';
import ChoiceGroup from './ChoiceGroup.vue';

const { isDark } = useData();
</script>

<template>
  <ChoiceGroup
    label="Mode"
    :options="MODES"
    :name-of="capitalize"
    :model-value="mode"
    @update:model-value="isDark = $event === 'dark'"
  />
</template>
