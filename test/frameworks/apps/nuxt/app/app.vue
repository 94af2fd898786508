<script setup lang="ts">
import { CldContext } from 'cld-elements/vue';

const { cloud } = useRuntimeConfig().public;
</script>

<template>
  <CldContext v-bind="cloud" server="/api/cld">
    <NuxtPage />
  </CldContext>
</template>
