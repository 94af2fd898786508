<!-- Each tag is a mistake that the type checker has to find. -->
<script setup lang="ts">
import { CldGallery, CldImage, CldUploader } from 'cld-elements/vue';
</script>

<template>
  <!-- @vue-expect-error No such attribute. -->
  <cld-image public-name="hat" />
  <!-- @vue-expect-error No such value. -->
  <cld-image loading="soon" />
  <!-- @vue-expect-error It takes a number. -->
  <cld-uploader max-files="some" />
  <!-- @vue-expect-error That is another event's detail. -->
  <cld-uploader @cld-upload-start="$event.detail.result" />
  <!-- @vue-expect-error No such tag. -->
  <cld-picture />
  <!-- @vue-expect-error No such prop. -->
  <CldImage public-name="hat" />
  <!-- @vue-expect-error No such value. -->
  <CldGallery layout="pile" />
  <!-- @vue-expect-error It takes a list. -->
  <CldGallery :items="5" />
  <!-- @vue-expect-error That is another event's detail. -->
  <CldUploader @cld-upload-start="$event.detail.result" />
</template>
