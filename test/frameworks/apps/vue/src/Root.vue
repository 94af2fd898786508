<script setup lang="ts">
import type { Settings } from 'cld-elements/configure';
import 'cld-elements/context';
import { onMounted, ref } from 'vue';
import Shop from './Shop.vue';

defineProps<{ cloud: Settings }>();
const shown = ref(true);
const live = ref(false);
onMounted(() => (live.value = true));
</script>

<template>
  <button :disabled="!live" @click="shown = !shown">Toggle</button>
  <cld-context v-if="shown" :cloud-name="cloud.cloudName" :delivery-base="cloud.deliveryBase" :api-base="cloud.apiBase">
    <Shop />
  </cld-context>
</template>
