<script setup lang="ts">
import 'cld-elements/gallery';
import 'cld-elements/image';
import 'cld-elements/uploader';
import 'cld-elements/video';
import { ref } from 'vue';

const publicId = ref('wide');
const time = ref(0);
const items = ref(['wide', 'tall']);
const index = ref(0);
const photo = ref('');
const width = ref<number | null>();
const saved = ref('');
</script>

<template>
  <main style="width: 400px">
    <cld-image id="photo" :public-id="publicId" aspect-ratio="2" width="400" alt="The product" priority />
    <button @click="publicId = 'magenta'">Change</button>

    <cld-video
      id="player"
      public-id="colors"
      format="mp4"
      preload="auto"
      loading="eager"
      muted
      :loop="false"
      :currentTime="time"
      @timeupdate="time = $event.currentTarget.currentTime"
    />
    <button @click="time = 3">Seek</button>
    <output id="time">{{ Math.floor(time) }}</output>

    <cld-gallery :items="items" :index="index" @cld-change="index = $event.detail.index ?? 0" />
    <output id="index">{{ index }}</output>

    <form @submit.prevent="saved = photo">
      <cld-uploader
        v-model="photo"
        name="photo"
        upload-preset="demo"
        required
        :disabled="false"
        @cld-upload-success="width = $event.detail.result.width"
      />
      <button>Save</button>
    </form>
    <button @click="photo = 'small'">Use stock</button>
    <output id="value">{{ photo }}</output>
    <output id="width">{{ width }}</output>
    <output id="saved">{{ saved }}</output>
  </main>
</template>
