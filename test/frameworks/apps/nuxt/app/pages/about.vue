<script setup lang="ts">
import { CldImage } from 'cld-elements/vue';
</script>

<template>
  <main style="width: 150px">
    <NuxtLink to="/">Shop</NuxtLink>
    <CldImage id="tile" public-id="wide" aspect-ratio="1" alt="Us" />
    <CldImage id="narrow" public-id="tall" width="100" alt="Our shop" />
  </main>
</template>
