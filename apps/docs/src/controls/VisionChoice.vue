<script setup lang="ts">
import { VISIONS } from '@huewright/colour';
import { vision, VISION_NAMES } from '../page/viewing';
import ChoiceGroup from './ChoiceGroup.vue';
</script>

<template>
  <ChoiceGroup
    v-model="vision"
    label="Colour vision"
    :options="VISIONS"
    :name-of="(value) => VISION_NAMES[value]"
  />
</template>
