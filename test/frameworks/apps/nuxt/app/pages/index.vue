<script setup lang="ts">
import { CldGallery, CldImage, CldTransformation, CldUploader, CldVideo } from 'cld-elements/vue';

const photo = ref('');
</script>

<template>
  <main style="max-width: 400px">
    <NuxtLink to="/about">About</NuxtLink>
    <CldImage id="hero" public-id="wide" aspect-ratio="2" width="400" alt="The product" priority>
      <CldTransformation angle="hflip" />
    </CldImage>
    <CldVideo public-id="colors" poster-time="1" aspect-ratio="16:9" controls />
    <CldGallery :items="['magenta', 'tall']" />
    <CldUploader v-model="photo" name="photo" />
    <output>{{ photo }}</output>
  </main>
</template>
